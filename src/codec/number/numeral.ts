/** Reads a number as people write it into an exact value. No step goes through a JavaScript number. */
import { LIMITS } from '../limits.ts';
import { fail, ok, type Note, type Result } from '../result.ts';
import { clip, grouped, quote } from '../wording.ts';
import { withoutTrailingZeros } from './digits.ts';
import { bitLength, scaled, whole, type Ratio } from './ratio.ts';
import { ungroup } from './separators.ts';

/** digits × 2^exp2 × 10^exp10. The powers stay apart, so that `1e999999999` costs nothing to hold. */
export interface Finite {
  kind: 'finite';
  digits: bigint;
  exp2: number;
  exp10: number;
  /** Decimal places as typed, trailing zeros included; negative for `1e3`. */
  places: number;
}

type Magnitude = Finite | { kind: 'infinity' } | { kind: 'nan'; signalling: boolean; payload: bigint };

interface Spelling {
  /** Without grouping, underscores or suffix. */
  text: string;
  /** A C# type suffix in lower case, or ''. */
  suffix: string;
  /** Written with a point or an exponent. */
  real: boolean;
  /** How its separators were taken, and the other way to take them. */
  how?: string | undefined;
  other?: string | undefined;
}

export type Numeral = Magnitude & Spelling & { negative: boolean; notes: Note[] };

const NAN = /^([qs]?)nan(?:\((0x[\da-f]{1,32}|\d{1,40})\))?$/i;
const PREFIXED = /^(0x[\da-f]+|0b[01]+|0o[0-7]+)(ul|lu|u|l)?$/i;
const HEX_FLOAT = /^0x([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+)([fd])?)?$/i;
const DECIMAL = /^([\d.,' ]+)(?:e([+-]?\d+))? ?(ul|lu|[ulfdm])?$/i;

/** Far past every format's range, and small enough that sums of exponents stay exact. */
const HUGE_EXPONENT = 1e15;
const exponentOf = (text = '0') => Math.max(-HUGE_EXPONENT, Math.min(HUGE_EXPONENT, Number(text)));

const tooLong = () =>
  fail(`A number may have up to ${grouped(LIMITS.numberDigits)} significant digits.`, { kind: 'limit' });

/** Evens out what word processors and web pages do to a number. */
export function tidyNumber(text: string): string {
  return text
    .replace(/[\u200B\u200E\u200F\u202A-\u202E\u2066-\u2069\uFEFF]/g, '')
    .replace(/[\u2212\u2010-\u2013\uFE63\uFF0D]/g, '-')
    .replaceAll('’', "'")
    .replace(/[^\S\r\n]+/g, ' ')
    .trim();
}

function parseBinaryBased(body: string): Result<Finite & Spelling> | undefined {
  const [, integer, suffix = ''] = PREFIXED.exec(body) ?? [];
  const [, high = '', low = '', power, floatSuffix = ''] = HEX_FLOAT.exec(body) ?? [];
  if (integer === undefined && high + low === '') return undefined;
  if (body.length > LIMITS.numberDigits) return tooLong();
  if (integer !== undefined) {
    return ok({
      kind: 'finite',
      digits: BigInt(integer),
      exp2: 0,
      exp10: 0,
      places: 0,
      text: integer,
      suffix,
      real: false,
    });
  }
  const digits = BigInt(`0x${high}${low}`);
  const exp2 = exponentOf(power) - 4 * low.length;
  const places = digits === 0n ? 0 : -(exp2 + bitLength(digits & -digits) - 1);
  const text = body.slice(0, body.length - floatSuffix.length);
  return ok({ kind: 'finite', digits, exp2, exp10: 0, places, text, suffix: floatSuffix, real: true });
}

function parseDecimal(body: string): Result<Finite & Spelling> | undefined {
  const [, written, power, suffix = ''] = DECIMAL.exec(body) ?? [];
  const plain = written !== undefined && /\d/.test(written) ? ungroup(written.trimEnd()) : undefined;
  if (!plain) return undefined;
  const [high = '', low = ''] = plain.text.split('.');
  const all = (high + low).replace(/^0+/, '');
  const significant = withoutTrailingZeros(all);
  if (significant.length > LIMITS.numberDigits) return tooLong();
  const places = low.length - exponentOf(power);
  const tail = power === undefined ? '' : `e${power}`;
  return ok({
    kind: 'finite',
    digits: BigInt(significant),
    exp2: 0,
    exp10: all.length - significant.length - places,
    places,
    text: plain.text + tail,
    suffix,
    real: plain.text.includes('.') || tail !== '',
    how: plain.how,
    other: plain.other && plain.other + tail,
  });
}

function parseMagnitude(body: string): Result<Magnitude & Spelling> | undefined {
  const spelling = { text: body, suffix: '', real: true };
  if (/^(inf|infinity|∞)$/i.test(body)) return ok({ kind: 'infinity', ...spelling });
  const [nan, quietness = '', payload = '0'] = NAN.exec(body) ?? [];
  if (nan)
    return ok({ kind: 'nan', signalling: /s/i.test(quietness), payload: BigInt(payload), ...spelling });
  const digits = body.replace(/(?<=[\da-fxo])_+(?=[\da-f])/gi, '');
  return parseBinaryBased(digits) ?? parseDecimal(digits);
}

/** Whether C would read the number as octal, and get another value. */
export function looksOctal(text: string): boolean {
  return /^-?0+[1-7][0-7]+$/.test(text);
}

export function parseNumeral(input: string): Result<Numeral> {
  const tidy = tidyNumber(input);
  if (tidy === '') return fail('Type a number.', { offset: 0 });
  const negative = tidy.startsWith('-');
  const parsed = parseMagnitude(tidy.replace(/^[+-] ?/, ''));
  if (!parsed) {
    const offset =
      /^\s*[+\-−]?(0x[\da-f_.]*|0b[01_]*|0o[0-7_]*|\d*\.?\d*(e[+-]?\d+)?)/i.exec(input)?.[0].length ?? 0;
    const place =
      offset < input.length
        ? `it stops being one at character ${offset + 1}`
        : 'digits are missing at its end';
    return fail(`${quote(tidy)} is not a number: ${place}.`, { offset });
  }
  if (!parsed.ok) return parsed;
  const sign = negative ? '-' : '';
  const { how, suffix } = parsed.value;
  const text = sign + parsed.value.text;
  const other = parsed.value.other && sign + parsed.value.other;
  const notes: Note[] = [];
  if (how)
    notes.push({
      message: `Read as ${clip(text)}: ${how}.${other ? ` With a decimal comma it is ${other}.` : ''}`,
    });
  if (looksOctal(text))
    notes.push({
      message: `${clip(text)} is read as decimal. C reads a leading zero as octal; write 0o for that.`,
    });
  return ok({ ...parsed.value, negative, text, other, suffix: suffix.toLowerCase(), notes });
}

/** log2 of the size, to within one or two: enough to settle far-out values without expanding them. */
export function roughLog2({ digits, exp2, exp10 }: Finite): number {
  return digits === 0n ? -Infinity : bitLength(digits) + exp2 + exp10 * Math.log2(10);
}

/** The exact size. Check `roughLog2` first, since the exponent may be huge. */
export function magnitudeOf({ digits, exp2, exp10 }: Finite): Ratio {
  return digits === 0n ? whole(0n) : scaled(whole(digits), exp2, exp10);
}

/** The size, for a format that holds nothing beyond 2^±300. Values past that all round alike, so one stands in. */
export function boundedMagnitude(finite: Finite): Ratio {
  const log2 = roughLog2(finite);
  return finite.digits === 0n || Math.abs(log2) < 300
    ? magnitudeOf(finite)
    : scaled(whole(1n), Math.sign(log2) * 300);
}

export function parseFinite(text: string): Result<Numeral & Finite> {
  const parsed = parseNumeral(text);
  if (!parsed.ok) return parsed;
  const numeral = parsed.value;
  return numeral.kind === 'finite' ? ok(numeral) : fail(`Only a float can hold ${clip(numeral.text)}.`);
}

/** A whole number from `min` to `max`, for the format called `name`. It is never wrapped or rounded. */
export function parseWhole(
  text: string,
  name: string,
  min: bigint,
  max: bigint,
): Result<{ value: bigint; notes: Note[] }> {
  const parsed = parseFinite(text);
  if (!parsed.ok) return parsed;
  const { top, bottom } = boundedMagnitude(parsed.value);
  const typed = clip(parsed.value.text);
  if (top % bottom !== 0n) return fail(`${typed} is not a whole number.`);
  const value = (parsed.value.negative ? -top : top) / bottom;
  if (value >= min && value <= max) return ok({ value, notes: parsed.value.notes });
  return fail(`${typed} does not fit: ${name} holds ${boundText(min)} to ${boundText(max)}.`, {
    kind: 'range',
  });
}

/** A long bound is spelled as the power of two that it is. */
function boundText(bound: bigint): string {
  const width = bitLength(bound);
  if (width <= 64) return String(bound);
  return bound < 0n ? `-2^${width - 1}` : `2^${width} - 1`;
}

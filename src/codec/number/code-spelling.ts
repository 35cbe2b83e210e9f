/** Numbers as they are copied out of source code: with a cast, a suffix of C or Rust, or the end of a statement. */
import { loadedFormat } from '../catalogue.ts';
import { ok, type Result } from '../result.ts';
import { castToDecimal, RUNTIME_NAMES, type Runtime } from './decimal-cast.ts';
import { decimal } from './decimal.ts';
import { numberReadings, type NumberReading, type NumberReadings } from './literal.ts';
import { tidyNumber } from './numeral.ts';

/** Longer input is prose or a dump. */
const LONGEST = 200;

const CAST = /^\( ?decimal ?\) ?(.+)$/;
const BARE_DIGITS = /^-?(0x[\da-f_]+|0[bo][\d_]+|[\d_.']+(e[-+]?\d+)?)$/i;
const RUST_SUFFIX = /^(.+?)_?([iu](?:8|16|32|64|128)|f(?:16|32|64|128))$/;
const C_SUFFIX = /^(.+?)(ull|llu|ll)$/i;

function retyped(reading: NumberReading, format: string, reason: string): NumberReading {
  const { text } = reading;
  const encoded = loadedFormat(format)?.encode(text);
  return {
    ...reading,
    meant: format,
    literal: encoded?.ok === false ? encoded : ok({ format, text, reason }),
  };
}

function asCast(source: NumberReading): Result<NumberReadings> {
  if (!source.literal.ok) return source.literal;
  const from = source.literal.value.format;
  if (from !== 'f32' && from !== 'f64')
    return ok([retyped(source, decimal.id, 'In C#, this cast to decimal is exact')]);
  const castOn = (runtime: Runtime): Result<NumberReading> => {
    const cast = castToDecimal(from, source.text, runtime);
    const read = cast.ok ? decimal.decode(cast.value.bytes) : cast;
    if (!read.ok) return read;
    const text = read.value.lossless ?? read.value.text;
    const label = RUNTIME_NAMES[runtime];
    const reason = `The cast from ${from === 'f32' ? 'float' : 'double'} gives ${text} (${label})`;
    return ok(retyped({ ...source, id: runtime, label, text }, decimal.id, reason));
  };
  const [classic, net11] = [castOn('classic'), castOn('net11')];
  if (!classic.ok) return classic;
  return net11.ok ? ok([classic.value, net11.value]) : net11;
}

/** A leading zero means octal in C, and nothing in Rust. */
function readingIn(language: 'C' | 'Rust', digits: string): NumberReading | undefined {
  const readings = numberReadings(digits);
  if (!readings.ok || !BARE_DIGITS.test(digits)) return undefined;
  const octal = language === 'C' ? readings.value.find(({ id }) => id === 'octal') : undefined;
  return octal ?? { ...readings.value[0], how: undefined };
}

function asSuffixed(code: string): NumberReading | undefined {
  const [, rustDigits = '', type = ''] = RUST_SUFFIX.exec(code) ?? [];
  const inRust = readingIn('Rust', rustDigits);
  if (inRust) return retyped(inRust, type, `In Rust, the suffix ${type} names the type`);
  const [, digits = '', suffix = ''] = C_SUFFIX.exec(code) ?? [];
  const inC = readingIn('C', digits);
  const [format, name] = /u/i.test(suffix) ? ['u64', 'an unsigned long long'] : ['i64', 'a long long'];
  return inC && retyped(inC, format, `In C, the suffix ${suffix} makes this ${name}`);
}

/** For input that is no plain number. Undefined when it is none in code either. */
export function codeReadings(input: string): Result<NumberReadings> | undefined {
  if (input.length > LONGEST) return undefined;
  const code = tidyNumber(input).replace(/ ?[;,]$/, '');
  const [, operand] = CAST.exec(code) ?? [];
  // In code, a comma or a space parts two numbers and never groups the digits of one.
  if (/[, ]/.test(operand ?? code)) return undefined;
  const plain = numberReadings(operand ?? code);
  if (plain.ok) return operand === undefined ? plain : asCast(plain.value[0]);
  const suffixed = asSuffixed(code);
  return suffixed && ok([suffixed]);
}

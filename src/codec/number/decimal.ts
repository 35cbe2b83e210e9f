/**
 * .NET's System.Decimal: a 96-bit mantissa divided by ten to the power of a scale from 0 to 28, and a sign.
 * The flags word holds the sign in bit 31 and the scale in bits 16 to 23; its other bits must be zero.
 * Here the 128 bits are held as flags, hi, mid, lo.
 */
import { hexNumber } from '../bytes.ts';
import { fixedFormat, type FixedFormat, type Packed } from '../fixed.ts';
import type { Field, Format, Loss } from '../format.ts';
import { places } from '../order.ts';
import { fail, ok, type Note, type Result } from '../result.ts';
import { clip } from '../wording.ts';
import { fixedPoint } from './digits.ts';
import { boundedMagnitude, parseFinite } from './numeral.ts';
import { mask, roundHalfEven, scaled, type Ratio } from './ratio.ts';

export const MAX_SCALE = 28;
export const MAX_MANTISSA = mask(96);
const RESERVED_FLAGS = 0x7f00ffffn;

export interface DecimalParts {
  negative: boolean;
  scale: number;
  mantissa: bigint;
}

export function joinDecimal({ negative, scale, mantissa }: DecimalParts): bigint {
  return (BigInt(negative) << 127n) | (BigInt(scale) << 112n) | mantissa;
}

export function splitDecimal(bits: bigint): DecimalParts {
  return {
    negative: bits >> 127n === 1n,
    scale: Number((bits >> 112n) & 0xffn),
    mantissa: bits & MAX_MANTISSA,
  };
}

/** Rounds once, half to even, at the largest scale up to `wanted` that fits. Undefined on overflow. */
export function fitDecimal(
  size: Ratio,
  wanted: number,
): { mantissa: bigint; scale: number; exact: boolean } | undefined {
  for (let scale = Math.max(0, Math.min(wanted, MAX_SCALE)); scale >= 0; scale--) {
    const { value, exact } = roundHalfEven(scaled(size, 0, scale));
    if (value <= MAX_MANTISSA) return { mantissa: value, scale, exact };
  }
  return undefined;
}

function pack(text: string): Result<Packed> {
  const parsed = parseFinite(text);
  if (!parsed.ok) return parsed;
  const numeral = parsed.value;
  const fitted = fitDecimal(boundedMagnitude(numeral), numeral.places);
  if (!fitted) {
    return fail(`${clip(numeral.text)} does not fit: a decimal overflows past ±${String(MAX_MANTISSA)}.`, {
      kind: 'range',
    });
  }
  const loss: Loss = fitted.mantissa === 0n ? 'underflow' : 'rounded';
  return ok({
    bits: joinDecimal({ ...fitted, negative: numeral.negative }),
    ...(!fitted.exact && { loss }),
    notes: numeral.notes,
  });
}

const isNegativeZero = ({ negative, mantissa }: DecimalParts) => negative && mantissa === 0n;

/** As Decimal.ToString: trailing zeros are kept, and zero has no sign. */
function print(bits: bigint): string {
  const { negative, scale, mantissa } = splitDecimal(bits);
  return fixedPoint(negative ? -mantissa : mantissa, scale);
}

function fields(bits: bigint): Field[] {
  const { negative, scale, mantissa } = splitDecimal(bits);
  const reserved = (shift: bigint, width: number): Field =>
    (bits >> shift) & mask(width)
      ? { role: 'invalid', label: 'unused', width, text: 'must be 0' }
      : { role: 'padding', label: 'unused', width };
  return [
    { role: 'sign', label: 'sign', width: 1, text: negative ? '−' : '+' },
    reserved(120n, 7),
    { role: scale > MAX_SCALE ? 'invalid' : 'scale', label: 'scale', width: 8, text: `÷ 10^${scale}` },
    reserved(96n, 16),
    { role: 'mantissa', label: 'mantissa', width: 96, text: String(mantissa) },
  ];
}

function oddities(bits: bigint): Note[] {
  const parts = splitDecimal(bits);
  const stray = (bits >> 96n) & RESERVED_FLAGS;
  const notes: Note[] = [];
  if (stray) {
    const offset = stray >> 24n ? 0 : stray >> 8n ? 2 : 3;
    notes.push({
      message: `Invalid flags: the unused bits ${hexNumber(stray, 8)} are set, so .NET rejects this decimal.`,
      offset,
    });
  }
  if (parts.scale > MAX_SCALE)
    notes.push({
      message: `Invalid scale: ${parts.scale} is over ${MAX_SCALE}, so .NET rejects this decimal.`,
      offset: 1,
    });
  if (isNegativeZero(parts))
    notes.push({ message: 'Negative zero: the sign bit is kept, though .NET prints no sign.' });
  return notes;
}

/** `wordOffsets` says where flags, hi, mid and lo are stored. */
function decimalFormat(id: string, name: string, wordOffsets: number[], about: string): FixedFormat {
  return fixedFormat({
    id,
    name,
    about,
    pack,
    print,
    fields,
    oddities,
    family: 'decimal',
    size: 16,
    places: (order) => wordOffsets.flatMap((word) => (places(4, order) ?? []).map((place) => word + place)),
    lossless: (bits) => (isNegativeZero(splitDecimal(bits)) ? `-${print(bits)}` : undefined),
  });
}

export const decimal = decimalFormat(
  'decimal',
  'decimal',
  [12, 8, 4, 0],
  '.NET’s decimal as the GetBits words lo, mid, hi and flags. Little-endian is what BinaryWriter writes.',
);
export const decimalInMemory = decimalFormat(
  'decimal-memory',
  'decimal in memory',
  [0, 4, 12, 8],
  '.NET’s decimal as it lies in memory: flags, hi, lo and mid.',
);

export function isDotnetDecimal(format: Format): format is FixedFormat {
  return format === decimal || format === decimalInMemory;
}

/** What Decimal.GetBits returns. */
export function getBits(bits: bigint): number[] {
  return [0n, 32n, 64n, 96n].map((shift) => Number(BigInt.asIntN(32, bits >> shift)));
}

/** The ways to spell a float: shortest, exact and hexadecimal. */
import { hexNumber } from '../bytes.ts';
import { fullExpansion, leadingDigits, spell, withoutTrailingZeros } from './digits.ts';
import {
  isFiniteFloat,
  quietBit,
  sizeOf,
  split,
  usualParts,
  type FloatParts,
  type FloatShape,
} from './ieee.ts';
import { bitLength, mask, roundHalfEven, scaled, whole } from './ratio.ts';

/** Whole numbers under this are printed in full: 65504 says more than its shortest form, 65500. */
const PRINT_IN_FULL = 10n ** 16n;

/**
 * The fewest digits that round back to this float, and of those the nearest to it. The interval that rounds to
 * the float is scaled to whole numbers once; then digits are dropped while it still holds a multiple of ten.
 */
export function shortestDigits(shape: FloatShape, parts: FloatParts): { digits: bigint; exp10: number } {
  const { significand, exp2 } = parts;
  let exp10 = Math.floor((exp2 - 2) * Math.log10(2)) - 1;
  const quarter = scaled(whole(1n), exp2 - 2, -exp10);
  // At a power of two, the float below is half as far away as the one above.
  const below = parts.fraction === 0n && parts.biased > 1 && shape.fractionBits > 0 ? 1n : 2n;
  // The ends are ties, which round here only when the significand is even.
  const inward = significand & 1n;
  let low = ((4n * significand - below) * quarter.top + inward + quarter.bottom - 1n) / quarter.bottom;
  let high = ((4n * significand + 2n) * quarter.top - inward) / quarter.bottom;
  let bottom = quarter.bottom;
  const top = 4n * significand * quarter.top;
  while ((low + 9n) / 10n <= high / 10n && top >= bottom * 10n) {
    [low, high, bottom] = [(low + 9n) / 10n, high / 10n, bottom * 10n];
    exp10++;
  }
  const nearest = roundHalfEven({ top, bottom }).value;
  return { digits: nearest < low ? low : nearest > high ? high : nearest, exp10 };
}

function spellWith(shape: FloatShape, bits: bigint, finite: (parts: FloatParts) => string): string {
  const parts = split(shape, bits);
  if (parts.class === 'nan') return 'NaN';
  return (parts.negative ? '-' : '') + (isFiniteFloat(parts) ? finite(parts) : 'Infinity');
}

export function shortestText(shape: FloatShape, bits: bigint): string {
  return spellWith(shape, bits, (stored) => {
    const { top, bottom } = sizeOf(stored);
    if (top < PRINT_IN_FULL * bottom && top % bottom === 0n) return String(top / bottom);
    const { digits, exp10 } = shortestDigits(shape, usualParts(shape, stored));
    return spell(digits, exp10, { plainBelow: 16 });
  });
}

export function exactText(shape: FloatShape, bits: bigint): string {
  return spellWith(shape, bits, (parts) => fullExpansion(parts.significand, parts.exp2));
}

/** The exact value, cut off with … a few digits after the rounding shows. */
export function storedText(shape: FloatShape, bits: bigint, atLeast = 24): string {
  const most = Math.max(atLeast, Math.ceil(shape.fractionBits * Math.log10(2)) + 5);
  return spellWith(shape, bits, (parts) => leadingDigits(sizeOf(parts), most));
}

/** As C's `%a` prints a normal number. Subnormals get a leading 1 too. */
export function hexFloatText(shape: FloatShape, bits: bigint): string {
  return spellWith(shape, bits, ({ significand, exp2 }) => {
    if (significand === 0n) return '0x0p+0';
    const width = bitLength(significand) - 1;
    const digits = Math.ceil(width / 4);
    const aligned = (significand & mask(width)) << BigInt(4 * digits - width);
    const fraction = withoutTrailingZeros(aligned.toString(16).padStart(digits, '0'));
    return `0x1${fraction ? `.${fraction}` : ''}p${exp2 + width < 0 ? '' : '+'}${exp2 + width}`;
  });
}

export function nanDetails(shape: FloatShape, parts: FloatParts): { signalling: boolean; payload: bigint } {
  if (shape.finiteOnly) return { signalling: false, payload: 0n };
  return {
    signalling: (parts.fraction & quietBit(shape)) === 0n,
    payload: parts.fraction & (quietBit(shape) - 1n),
  };
}

/** A NaN with its sign and payload, unless plain `NaN` says it all. */
export function nanText(shape: FloatShape, bits: bigint): string | undefined {
  const parts = split(shape, bits);
  if (parts.class !== 'nan') return undefined;
  const { signalling, payload } = nanDetails(shape, parts);
  const text = `${parts.negative ? '-' : ''}${signalling ? 's' : ''}NaN${payload ? `(${hexNumber(payload)})` : ''}`;
  return text === 'NaN' ? undefined : text;
}

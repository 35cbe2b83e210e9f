/** Printing exact values as decimal text. */
import { abs, floorLog10, roundHalfEven, scaled, type Ratio } from './ratio.ts';

/** A loop, since the regular expression for this is quadratic on long runs of zeros. */
export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/** value × 10^-places, with exactly that many places. */
export function fixedPoint(value: bigint, places: number): string {
  const digits = abs(value)
    .toString()
    .padStart(places + 1, '0');
  const text = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return value < 0n ? `-${text}` : text;
}

/** digits × 10^exp10, with an exponent when it is very large or small. `more` marks digits that were cut. */
export function spell(digits: bigint, exp10: number, { more = '', plainBelow = 21 } = {}): string {
  if (digits === 0n) return '0';
  const all = digits.toString();
  const kept = more ? all : withoutTrailingZeros(all);
  const power = all.length - 1 + exp10;
  if (power < -6 || power >= plainBelow) {
    return `${fixedPoint(BigInt(kept), kept.length - 1)}${more}e${power < 0 ? '' : '+'}${power}`;
  }
  return fixedPoint(BigInt(kept.padEnd(power + 1, '0')), Math.max(kept.length - 1 - power, 0)) + more;
}

/** A ratio rounded to `most` significant digits. */
export function approximately(ratio: Ratio, most: number): string {
  if (ratio.top === 0n) return '0';
  const size = { top: abs(ratio.top), bottom: ratio.bottom };
  const exp10 = floorLog10(size) - most + 1;
  const digits = roundHalfEven(scaled(size, 0, -exp10)).value;
  return (ratio.top < 0n ? '-' : '') + spell(digits, exp10, { plainBelow: most + 2 });
}

/** The first `most` significant digits of a ratio that is not negative, with … when more follow. */
export function leadingDigits(ratio: Ratio, most: number): string {
  if (ratio.top === 0n) return '0';
  const exp10 = floorLog10(ratio) - most + 1;
  const { top, bottom } = scaled(ratio, 0, -exp10);
  return spell(top / bottom, exp10, { more: top % bottom === 0n ? '' : '…', plainBelow: most });
}

/** Every digit of significand × 2^exp2. */
export function fullExpansion(significand: bigint, exp2: number): string {
  if (exp2 >= 0) return (significand << BigInt(exp2)).toString();
  return withoutTrailingZeros(fixedPoint(significand * 5n ** BigInt(-exp2), -exp2)).replace(/\.$/, '');
}

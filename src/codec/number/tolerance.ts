/** The floats that would be printed as some digits. */
import { fromRank, infinityRank, roundRatio, sizeOf, split, type FloatShape } from './ieee.ts';
import { boundedMagnitude, magnitudeOf, roughLog2, type Numeral } from './numeral.ts';
import { abs, mask, scaled, subtract, whole, type Ratio } from './ratio.ts';

/** Bit patterns from `low` to `high`, both included. */
export interface BitRange {
  low: bigint;
  high: bigint;
}

/** Whether `printed` is `value` rounded to fewer decimal places. */
export function isPrintedShort(value: Numeral, printed: Numeral): boolean {
  if (
    value.kind !== 'finite' ||
    printed.kind !== 'finite' ||
    value.negative !== printed.negative ||
    !printed.real
  )
    return false;
  if (Math.abs(printed.places) > 80 || printed.places >= value.places) return false;
  const { top, bottom } = scaled(
    subtract(boundedMagnitude(value), boundedMagnitude(printed)),
    1,
    printed.places,
  );
  return abs(top) <= bottom;
}

/** Every pattern within half a unit of the last digit typed. With `exactly`, only the one that equals it. */
export function floatsPrintedAs(shape: FloatShape, numeral: Numeral, exactly = false): BitRange | undefined {
  const range = (low: bigint, high: bigint) =>
    low <= high
      ? { low: fromRank(shape, numeral.negative, low), high: fromRank(shape, numeral.negative, high) }
      : undefined;
  const infinity = infinityRank(shape);
  if (numeral.kind === 'nan')
    return range(infinity + (shape.finiteOnly ? 0n : 1n), infinity | mask(shape.fractionBits));
  if (numeral.kind === 'infinity') return shape.finiteOnly ? undefined : range(infinity, infinity);
  if (
    Math.abs(numeral.places) > 20_000 ||
    (numeral.digits !== 0n && Math.abs(roughLog2(numeral)) > 2 ** shape.exponentBits + 200)
  )
    return undefined;

  const size = magnitudeOf(numeral);
  const half = exactly || numeral.exp2 !== 0 ? whole(0n) : scaled(whole(1n), -1, -numeral.places);
  /** The rank of the nearest float that is on the inner side of a bound. */
  const inward = (bound: Ratio, direction: bigint) => {
    if (bound.top <= 0n) return 0n;
    const { rank } = roundRatio(shape, bound);
    if (rank === infinity) return direction > 0n ? rank : rank - 1n;
    return subtract(sizeOf(split(shape, fromRank(shape, false, rank))), bound).top * direction < 0n
      ? rank + direction
      : rank;
  };
  return range(inward(subtract(size, half), 1n), inward(subtract(size, { ...half, top: -half.top }), -1n));
}

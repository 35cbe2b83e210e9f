/**
 * Binary floating point for any exponent width and precision, in exact arithmetic. A value is rounded once,
 * half to even: going through a JavaScript number would round twice, which is wrong near ties.
 */
import type { Loss } from '../format.ts';
import { magnitudeOf, roughLog2, type Finite } from './numeral.ts';
import { floorLog2, mask, roundHalfEven, scaled, whole, type Ratio } from './ratio.ts';

export interface FloatShape {
  exponentBits: number;
  fractionBits: number;
  /** The 80-bit format stores the bit before the point; the others imply it. */
  explicitInteger?: boolean;
  /** E4M3 spends its top exponent on numbers: it has no infinity, and all ones is its only NaN. */
  finiteOnly?: boolean;
}

export type FloatClass = 'zero' | 'subnormal' | 'normal' | 'infinity' | 'nan';

export interface FloatParts {
  class: FloatClass;
  negative: boolean;
  /** The three stored fields. */
  biased: number;
  integerBit: bigint;
  fraction: bigint;
  /** A finite value's size is significand × 2^exp2. */
  significand: bigint;
  exp2: number;
}

export const biasOf = (shape: FloatShape) => 2 ** (shape.exponentBits - 1) - 1;
export const topBiased = (shape: FloatShape) => 2 ** shape.exponentBits - 1;
export const quietBit = (shape: FloatShape) => 1n << BigInt(shape.fractionBits - 1);
const exponentShift = (shape: FloatShape) => shape.fractionBits + (shape.explicitInteger ? 1 : 0);
export const widthOf = (shape: FloatShape) => 1 + shape.exponentBits + exponentShift(shape);

/**
 * A rank counts sizes upward from zero: the exponent and fraction fields read as one number. Neighbouring
 * floats have neighbouring ranks, so a carry out of the fraction lands in the exponent by itself.
 */
export function infinityRank(shape: FloatShape): bigint {
  return shape.finiteOnly
    ? mask(shape.exponentBits + shape.fractionBits)
    : BigInt(topBiased(shape)) << BigInt(shape.fractionBits);
}

export function fromRank(shape: FloatShape, negative: boolean, rank: bigint): bigint {
  const biased = rank >> BigInt(shape.fractionBits);
  const integerBit = shape.explicitInteger && biased > 0n ? 1n << BigInt(shape.fractionBits) : 0n;
  const sign = negative ? 1n << BigInt(widthOf(shape) - 1) : 0n;
  return sign | (biased << BigInt(exponentShift(shape))) | integerBit | (rank & mask(shape.fractionBits));
}

export function split(shape: FloatShape, bits: bigint): FloatParts {
  const fraction = bits & mask(shape.fractionBits);
  const biased = Number((bits >> BigInt(exponentShift(shape))) & mask(shape.exponentBits));
  const integerBit = shape.explicitInteger ? (bits >> BigInt(shape.fractionBits)) & 1n : BigInt(biased > 0);
  const significand = (integerBit << BigInt(shape.fractionBits)) | fraction;
  const special = biased === topBiased(shape) && (!shape.finiteOnly || fraction === mask(shape.fractionBits));
  const finiteClass = significand === 0n ? 'zero' : biased === 0 ? 'subnormal' : 'normal';
  return {
    class: special ? (fraction === 0n ? 'infinity' : 'nan') : finiteClass,
    negative: bits >> BigInt(widthOf(shape) - 1) === 1n,
    biased,
    integerBit,
    fraction,
    significand,
    exp2: Math.max(biased, 1) - biasOf(shape) - shape.fractionBits,
  };
}

export function isFiniteFloat(parts: FloatParts): boolean {
  return parts.class !== 'nan' && parts.class !== 'infinity';
}

export function sizeOf(parts: FloatParts): Ratio {
  return scaled(whole(parts.significand), parts.exp2);
}

export interface Rounded {
  rank: bigint;
  loss?: Loss;
}

export function roundRatio(shape: FloatShape, size: Ratio): Rounded {
  if (size.top === 0n) return { rank: 0n };
  const lowest = 1 - biasOf(shape);
  const exponent = Math.max(floorLog2(size), lowest);
  const { value, exact } = roundHalfEven(scaled(size, shape.fractionBits - exponent));
  const rank = (BigInt(exponent - lowest) << BigInt(shape.fractionBits)) + value;
  if (rank >= infinityRank(shape)) return { rank: infinityRank(shape), loss: 'overflow' };
  return exact ? { rank } : { rank, loss: rank === 0n ? 'underflow' : 'rounded' };
}

export function roundFinite(shape: FloatShape, finite: Finite): Rounded {
  const log2 = roughLog2(finite);
  const reach = biasOf(shape) + shape.fractionBits + 8;
  if (log2 > reach) return { rank: infinityRank(shape), loss: 'overflow' };
  if (log2 < -reach && finite.digits !== 0n) return { rank: 0n, loss: 'underflow' };
  return roundRatio(shape, magnitudeOf(finite));
}

/** The rank of any pattern but a NaN. An 80-bit pattern with a wrong integer bit ranks by its value. */
export function rankOf(shape: FloatShape, parts: FloatParts): bigint {
  if (parts.class === 'infinity') return infinityRank(shape);
  if (parts.integerBit !== BigInt(parts.biased > 0)) return roundRatio(shape, sizeOf(parts)).rank;
  return (BigInt(parts.biased) << BigInt(shape.fractionBits)) | parts.fraction;
}

/** A cast from one float to another, as C does it. */
export function convert(
  from: FloatShape,
  to: FloatShape,
  bits: bigint,
): { bits: bigint; loss?: Loss | undefined } {
  const parts = split(from, bits);
  const special = { rank: infinityRank(to) | (parts.class === 'nan' ? quietBit(to) : 0n) };
  const { rank, loss }: Rounded = isFiniteFloat(parts) ? roundRatio(to, sizeOf(parts)) : special;
  return { bits: fromRank(to, parts.negative, rank), loss };
}

/** The parts of the usual pattern for this magnitude. Only an 80-bit oddity has another. */
export function usualParts(shape: FloatShape, parts: FloatParts): FloatParts {
  return split(shape, fromRank(shape, false, rankOf(shape, parts)));
}

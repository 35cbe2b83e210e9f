/** What explains one float: its error, its spacing and its neighbours. */
import { approximately } from './digits.ts';
import { storedText } from './float-text.ts';
import {
  biasOf,
  fromRank,
  infinityRank,
  isFiniteFloat,
  rankOf,
  sizeOf,
  split,
  usualParts,
  type FloatParts,
  type FloatShape,
} from './ieee.ts';
import { magnitudeOf, parseFinite, roughLog2 } from './numeral.ts';
import { abs, scaled, subtract, whole, type Ratio } from './ratio.ts';

/** The next float up (1) or down (-1). Undefined past either end, and for a NaN. */
export function step(shape: FloatShape, bits: bigint, direction: 1 | -1): bigint | undefined {
  const parts = split(shape, bits);
  if (parts.class === 'nan') return undefined;
  const rank = rankOf(shape, parts);
  const next = (parts.negative ? -rank : rank) + BigInt(direction);
  const last = infinityRank(shape) - (shape.finiteOnly ? 1n : 0n);
  return abs(next) > last ? undefined : fromRank(shape, next === 0n ? parts.negative : next < 0n, abs(next));
}

function valueOf(shape: FloatShape, bits: bigint | undefined): Ratio | undefined {
  const parts = bits === undefined ? undefined : split(shape, bits);
  if (!parts || !isFiniteFloat(parts)) return undefined;
  const { top, bottom } = sizeOf(parts);
  return { top: parts.negative ? -top : top, bottom };
}

/** Undefined for a value too far outside the format's range to be worth expanding. */
function typedValue(shape: FloatShape, typed: string): Ratio | undefined {
  const numeral = parseFinite(typed);
  if (!numeral.ok) return undefined;
  if (
    numeral.value.digits !== 0n &&
    Math.abs(roughLog2(numeral.value)) > biasOf(shape) + shape.fractionBits + 200
  )
    return undefined;
  const { top, bottom } = magnitudeOf(numeral.value);
  return { top: numeral.value.negative ? -top : top, bottom };
}

/** a ÷ b as a JavaScript number, for drawing. `b` is positive. */
const share = (a: Ratio, b: Ratio) => Number((a.top * b.bottom * 10_000n) / (a.bottom * b.top)) / 10_000;

export interface NumberLine {
  /** Positions run from 0 to 1. */
  ticks: { position: number; text: string; stored: boolean }[];
  typed: number;
}

export interface FloatFacts {
  /** Stored less typed. */
  error?: string;
  spacing?: string;
  line?: NumberLine;
}

function powerText(exp2: number): string {
  // Three digits spell 2^-4 = 0.0625 to 2^9 = 512 in full.
  return `2^${exp2} ${exp2 >= -4 && exp2 <= 9 ? '=' : '≈'} ${approximately(scaled(whole(1n), exp2), 3)}`;
}

/** The gap to the next float away from zero. At a power of two, the gap towards zero is half of that. */
function spacingText({ exp2, fraction, biased }: FloatParts): string {
  return powerText(exp2) + (fraction === 0n && biased > 1 ? ', and half that towards zero' : '');
}

export function floatFacts(shape: FloatShape, bits: bigint, typedText: string | undefined): FloatFacts {
  const stored = valueOf(shape, bits);
  if (!stored) return {};
  const usual = usualParts(shape, split(shape, bits));
  const spacing = spacingText(usual);
  const typed = typedText === undefined ? stored : typedValue(shape, typedText);
  if (!typed) return { spacing, error: 'all of the value' };
  const error = subtract(stored, typed);
  const neighbour = (direction: 1 | -1) => {
    const pattern = step(shape, bits, direction);
    const value = valueOf(shape, pattern);
    // Past the largest float, rounding goes by the place where one more would lie.
    return pattern !== undefined && value
      ? { value, text: storedText(shape, pattern, 0) }
      : { value: subtract(stored, scaled(whole(BigInt(-direction)), usual.exp2)), text: 'overflow' };
  };
  // A rounded value lies between two floats. An exact one is drawn between the floats on either side.
  const here = { value: stored, text: storedText(shape, bits, 0) };
  const [low, high] = [error.top >= 0n ? neighbour(-1) : here, error.top <= 0n ? neighbour(1) : here];
  const gap = subtract(high.value, low.value);
  const position = (value: Ratio) => share(subtract(value, low.value), gap);
  const ticks = [...new Set([low, here, high])].map((point) => ({
    position: position(point.value),
    text: point.text,
    stored: point === here,
  }));
  const inSteps = ` (${Math.abs(share(error, gap)).toFixed(2)} of the spacing)`;
  return {
    spacing,
    ...(typedText !== undefined && {
      error: error.top === 0n ? 'none' : `${error.top > 0n ? '+' : ''}${approximately(error, 3)}${inSteps}`,
    }),
    line: { ticks, typed: position(typed) },
  };
}

/** The float formats. Each is a row of numbers for the one implementation in ieee.ts. */
import { hexNumber } from '../bytes.ts';
import { fixedFormat, type FixedFormat, type Packed } from '../fixed.ts';
import type { Field, Format } from '../format.ts';
import { fail, ok, type Note, type Result } from '../result.ts';
import { leadingDigits } from './digits.ts';
import { nanDetails, nanText, shortestText } from './float-text.ts';
import {
  biasOf,
  fromRank,
  infinityRank,
  isFiniteFloat,
  quietBit,
  roundFinite,
  split,
  widthOf,
  type FloatParts,
  type FloatShape,
} from './ieee.ts';
import { parseNumeral } from './numeral.ts';
import { scaled, whole } from './ratio.ts';

export interface FloatFormat extends FixedFormat {
  shape: FloatShape;
}

export function isFloat(format: Format): format is FloatFormat {
  return format.family === 'float';
}

function pack(name: string, shape: FloatShape, text: string): Result<Packed> {
  const parsed = parseNumeral(text);
  if (!parsed.ok) return parsed;
  const numeral = parsed.value;
  const notes = [...numeral.notes];
  const withRank = (rank: bigint) => fromRank(shape, numeral.negative, rank);

  if (numeral.kind === 'nan') {
    const payload = numeral.signalling && numeral.payload === 0n ? 1n : numeral.payload;
    if (payload >= (shape.finiteOnly ? 1n : quietBit(shape))) {
      return fail(`The NaN payload ${hexNumber(payload)} does not fit in ${name}.`, { kind: 'range' });
    }
    return ok({
      bits: withRank(infinityRank(shape) | (numeral.signalling ? 0n : quietBit(shape)) | payload),
      notes,
    });
  }

  const infinite = { rank: infinityRank(shape), loss: shape.finiteOnly ? ('overflow' as const) : undefined };
  const { rank, loss } = numeral.kind === 'infinity' ? infinite : roundFinite(shape, numeral);
  const textOfRank = (other: bigint) => shortestText(shape, fromRank(shape, false, other));
  if (loss === 'overflow') {
    const largest = textOfRank(rank - 1n);
    notes.push({
      message: shape.finiteOnly
        ? `${name} has no infinity, and its largest value is ${largest}. By convention overflow either gives NaN, as shown here, or saturates to ${largest}.`
        : `Too large: ${name} ends at ${largest}, so this is stored as infinity.`,
    });
  } else if (loss === 'underflow') {
    notes.push({
      message: `Too small: the least ${name} above zero is ${textOfRank(1n)}, so this is stored as zero.`,
    });
  }
  return ok({ bits: withRank(rank), ...(loss && { loss }), notes });
}

/** The 80-bit patterns whose stored integer bit disagrees with their exponent. */
function extendedOddity(parts: FloatParts): { name: string; why: string } | undefined {
  if (parts.integerBit === BigInt(parts.biased > 0)) return undefined;
  if (parts.biased === 0)
    return {
      name: 'pseudo-denormal',
      why: 'the integer bit is set and the exponent is zero. x87 reads it and never writes it',
    };
  const rejected = 'the integer bit is clear, so x87 since the 80387 rejects it';
  if (parts.class === 'infinity')
    return {
      name: 'pseudo-infinity',
      why: `${rejected}. Apple’s routines and wxWidgets write infinity this way`,
    };
  return {
    name: parts.class === 'nan' ? 'pseudo-NaN' : parts.class === 'zero' ? 'pseudo-zero' : 'unnormal',
    why: rejected,
  };
}

export function className(shape: FloatShape, parts: FloatParts): string {
  const oddity = extendedOddity(parts);
  if (oddity) return oddity.name;
  if (parts.class === 'zero' || parts.class === 'infinity')
    return `${parts.negative ? 'negative' : 'positive'} ${parts.class}`;
  if (parts.class !== 'nan') return parts.class;
  if (shape.finiteOnly) return 'NaN';
  const { signalling, payload } = nanDetails(shape, parts);
  return `${signalling ? 'signalling' : 'quiet'} NaN, payload ${hexNumber(payload)}`;
}

function oddities(shape: FloatShape, bits: bigint): Note[] {
  const parts = split(shape, bits);
  const oddity = extendedOddity(parts);
  if (oddity)
    return [
      {
        message: `This is ${oddity.name === 'unnormal' ? 'an' : 'a'} ${oddity.name}: ${oddity.why}.`,
        offset: 2,
      },
    ];
  if (parts.class === 'nan') return [{ message: `Not a number: ${className(shape, parts)}.` }];
  if (parts.class === 'subnormal')
    return [{ message: 'Subnormal: there is no leading 1, so it has less precision than usual.' }];
  if (parts.class === 'zero' && parts.negative)
    return [{ message: 'Negative zero: equal to 0, with the sign bit set.' }];
  return [];
}

function fields(shape: FloatShape, bits: bigint): Field[] {
  const parts = split(shape, bits);
  const finite = isFiniteFloat(parts);
  const power = parts.exp2 + shape.fractionBits;
  const exponent = parts.biased === 0 ? `0 means ${power}` : `${parts.biased} − ${biasOf(shape)} = ${power}`;
  const multiplier = leadingDigits(scaled(whole(parts.significand), -shape.fractionBits), 17);
  const integerBit: Field[] = shape.explicitInteger
    ? [{ role: 'mantissa', label: 'integer', width: 1, text: String(parts.integerBit) }]
    : [];
  return [
    { role: 'sign', label: 'sign', width: 1, text: parts.negative ? '−' : '+' },
    { role: 'exponent', label: 'exponent', width: shape.exponentBits, text: finite ? exponent : 'all ones' },
    ...integerBit,
    {
      role: 'mantissa',
      label: 'fraction',
      width: shape.fractionBits,
      text: finite ? `× ${multiplier}` : className(shape, parts),
    },
  ];
}

function float(id: string, name: string, shape: FloatShape, about: string): FloatFormat {
  const format = fixedFormat({
    id,
    name,
    about,
    family: 'float',
    size: widthOf(shape) / 8,
    pack: (text) => pack(name, shape, text),
    print: (bits) => shortestText(shape, bits),
    lossless: (bits) => nanText(shape, bits),
    fields: (bits) => fields(shape, bits),
    oddities: (bits) => oddities(shape, bits),
  });
  return { ...format, shape };
}

export const f32 = float(
  'f32',
  'float32',
  { exponentBits: 8, fractionBits: 23 },
  'IEEE 754 single precision: C’s float.',
);
export const f64 = float(
  'f64',
  'float64',
  { exponentBits: 11, fractionBits: 52 },
  'IEEE 754 double precision: C’s double, and JavaScript’s number.',
);
export const f80 = float(
  'f80',
  'float80',
  { exponentBits: 15, fractionBits: 63, explicitInteger: true },
  'Extended precision: x87’s long double in little-endian; Apple, AIFF and wxWidgets in big-endian.',
);

export const floats = [
  f32,
  f64,
  float('f16', 'float16', { exponentBits: 5, fractionBits: 10 }, 'IEEE 754 half precision.'),
  float(
    'bf16',
    'bfloat16',
    { exponentBits: 8, fractionBits: 7 },
    'The range of a float32 in 16 bits, rounded and not truncated.',
  ),
  f80,
  float('f128', 'float128', { exponentBits: 15, fractionBits: 112 }, 'IEEE 754 quadruple precision.'),
  float(
    'f8e4m3',
    'FP8 E4M3',
    { exponentBits: 4, fractionBits: 3, finiteOnly: true },
    'An 8-bit float with no infinity. Its largest value is 448; overflow gives NaN or saturates, by convention.',
  ),
  float(
    'f8e5m2',
    'FP8 E5M2',
    { exponentBits: 5, fractionBits: 2 },
    'An 8-bit float with the range of a float16.',
  ),
];

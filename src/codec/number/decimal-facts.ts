/** What explains a .NET decimal: its significant places, and how a literal differs from a cast. */
import { ok, type Result } from '../result.ts';
import { castToDecimal } from './decimal-cast.ts';
import { decimal, splitDecimal, type DecimalParts } from './decimal.ts';
import { withoutTrailingZeros } from './digits.ts';

/** The decimal places that are left without trailing zeros. The scale counts those zeros too. */
export function significantPlaces({ mantissa, scale }: DecimalParts): number {
  const digits = String(mantissa);
  return mantissa === 0n ? 0 : Math.max(0, scale - (digits.length - withoutTrailingZeros(digits).length));
}

export interface BitRun {
  digits: string;
  differs: boolean;
}

export interface Route {
  from: 'literal' | 'f32' | 'f64';
  runtime?: 'classic' | 'net11';
  result: Result<
    DecimalParts & { text: string; signBits: BitRun[]; scaleBits: BitRun[]; mantissaBits: BitRun[] }
  >;
}

function compareBits(value: bigint, reference: bigint, width: number): BitRun[] {
  const digits = value.toString(2).padStart(width, '0');
  const changes = (value ^ reference).toString(2).padStart(width, '0');
  return Array.from(changes.matchAll(/0+|1+/g), ({ 0: run, index }) => ({
    digits: digits.slice(index, index + run.length),
    differs: run.startsWith('1'),
  }));
}

/** The same digits as a literal and through each cast, with the bits that differ from the literal's. */
export function routesToDecimal(text: string): Route[] {
  const literal = decimal.encode(text);
  if (!literal.ok) return [];
  const reference = splitDecimal(decimal.toBits(literal.value.bytes, 'le'));
  const describe = (written: Result<{ bytes: Uint8Array }>): Route['result'] => {
    if (!written.ok) return written;
    const bits = decimal.toBits(written.value.bytes, 'le');
    const parts = splitDecimal(bits);
    return ok({
      ...parts,
      text: decimal.lossless?.(bits) ?? decimal.print(bits),
      signBits: compareBits(BigInt(parts.negative), BigInt(reference.negative), 1),
      scaleBits: compareBits(BigInt(parts.scale), BigInt(reference.scale), 8),
      mantissaBits: compareBits(parts.mantissa, reference.mantissa, 96),
    });
  };
  const casts = (['classic', 'net11'] as const).flatMap((runtime) =>
    (['f32', 'f64'] as const).map((from) => ({
      from,
      runtime,
      result: describe(castToDecimal(from, text, runtime)),
    })),
  );
  return [{ from: 'literal', result: describe(literal) }, ...casts];
}

/** Unsigned and two's complement integers of any whole count of bytes. */
import { fixedFormat, type FixedFormat } from '../fixed.ts';
import type { Field, Format } from '../format.ts';
import { ok } from '../result.ts';
import { parseWhole } from './numeral.ts';
import { mask } from './ratio.ts';

export interface IntegerFormat extends FixedFormat {
  signed: boolean;
  min: bigint;
  max: bigint;
}

export function isInteger(format: Format): format is IntegerFormat {
  return format.family === 'integer';
}

export function integerRange(width: number, signed: boolean): { min: bigint; max: bigint } {
  return signed ? { min: ~mask(width - 1), max: mask(width - 1) } : { min: 0n, max: mask(width) };
}

/** The low `width` bits of a value, read as that type reads them. */
export function wrap(value: bigint, width: number, signed: boolean): bigint {
  return signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

export function integer(width: number, signed: boolean): IntegerFormat {
  const name = `${signed ? 'int' : 'uint'}${width}`;
  const { min, max } = integerRange(width, signed);
  const fields = (bits: bigint): Field[] =>
    signed
      ? [
          { role: 'sign', label: 'sign', width: 1, text: bits > max ? `−2^${width - 1}` : '0' },
          { role: 'value', label: 'value', width: width - 1, text: `+ ${String(bits & max)}` },
        ]
      : [{ role: 'value', label: 'value', width, text: String(bits) }];
  const format = fixedFormat({
    id: `${signed ? 'i' : 'u'}${width}`,
    name,
    family: 'integer',
    about: `${signed ? 'A signed (two’s complement)' : 'An unsigned'} ${width}-bit integer.`,
    size: width / 8,
    pack(text) {
      const parsed = parseWhole(text, name, min, max);
      return parsed.ok
        ? ok({ bits: wrap(parsed.value.value, width, false), notes: parsed.value.notes })
        : parsed;
    },
    print: (bits) => String(wrap(bits, width, signed)),
    fields,
  });
  return { ...format, signed, min, max };
}

export const integers = [8, 16, 24, 32, 64, 128].flatMap((width) => [
  integer(width, false),
  integer(width, true),
]);

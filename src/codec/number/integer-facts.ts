/** An integer's stored bits in other bases, and how two's complement arrives at them. */
import { hexNumber } from '../bytes.ts';
import { wrap, type IntegerFormat } from './integer.ts';
import { mask } from './ratio.ts';

export function integerFacts({ size, signed }: IntegerFormat, bits: bigint): [label: string, text: string][] {
  const width = 8 * size;
  const hex = (value: bigint) => hexNumber(value, 2 * size);
  const facts: [string, string][] = [
    ['hex', hex(bits)],
    ['octal', `0o${bits.toString(8)}`],
    [
      'binary',
      `0b${bits
        .toString(2)
        .padStart(width, '0')
        .replace(/.{8}(?=.)/g, '$&_')}`,
    ],
  ];
  const asSigned = wrap(bits, width, true);
  if (asSigned >= 0n) return facts;
  if (!signed) return [...facts, ['read as signed', `${String(asSigned)}, since the top bit is set`]];
  return [
    ...facts,
    [
      'two’s complement',
      `${String(-asSigned)} is ${hex(-asSigned)}; invert it to get ${hex(-asSigned ^ mask(width))}; add 1 to get ${hex(bits)}`,
    ],
    ['read as unsigned', `${String(bits)} = 2^${width} − ${String(-asSigned)}`],
  ];
}

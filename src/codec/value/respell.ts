/** After a row's bytes are edited, finds the input that gives those bytes. */
import { concat, hexNumber, sameBytes, toHex } from '../bytes.ts';
import { isFixed } from '../fixed.ts';
import type { Order } from '../order.ts';
import { withLineEnding } from '../text/line-endings.ts';
import { interpret, type Input, type Reading, type Value } from './interpret.ts';
import { rowOf, type Row } from './rows.ts';

const SUFFIXES: Record<string, RegExp> = {
  f32: /f$/i,
  f64: /d$/i,
  decimal: /m$/i,
  u32: /u$/i,
  i64: /l$/i,
  u64: /(ul|lu)$/i,
};

function candidates(
  input: Input,
  value: Value,
  row: Row,
  order: Order,
  bytes: Uint8Array,
): [Reading, string][] {
  const { format } = row;
  if (value.reading === 'bytes') return [];
  if (value.reading === 'bits')
    return isFixed(format) ? [['bits', hexNumber(format.toBits(bytes, order), 2 * format.size)]] : [];
  const decoded = format.decode(bytes, { order });
  if (!decoded.ok) return [];
  const text = decoded.value.lossless ?? decoded.value.text;
  if (value.reading === 'text') return [['text', withLineEnding(row.bom ? text.slice(1) : text, 'lf')]];
  if (format.family === 'time')
    return [
      ['date', text],
      ['number', text],
    ];
  const suffix =
    /\d$/.test(text) && !/^\W*0x/i.test(input.text)
      ? (SUFFIXES[format.id]?.exec(input.text.trim())?.[0] ?? '')
      : '';
  return [[value.reading, text + suffix]];
}

/** Bytes that no text encodes to, such as a decimal with bad flags, are spelled as bytes. */
export function respell(
  input: Input,
  value: Value,
  row: Row,
  order: Order,
  bytes: Uint8Array,
): { reading: Reading; text: string } {
  for (const [reading, text] of candidates(input, value, row, order, bytes)) {
    const { meaning } = interpret({ text, reading, ending: input.ending });
    const cell = meaning.ok ? rowOf(row, meaning.value.value).cell(order) : undefined;
    if (cell?.ok && sameBytes(cell.value.bytes, bytes)) return { reading, text };
  }
  const before = row.cell(order);
  const rest =
    value.reading === 'bytes' && before.ok ? [value.bytes.subarray(before.value.bytes.length)] : [];
  return { reading: 'bytes', text: toHex(concat([bytes, ...rest])) };
}

/** Arrays of numbers, as programming languages write and print them. */
import { concat } from '../bytes.ts';
import { ORDER_NAMES, places, PLAIN_ORDERS, writeBits } from '../order.ts';
import { failAt, ok, type Result } from '../result.ts';
import { grouped, quote } from '../wording.ts';
import { readHex } from './digits.ts';
import { blank, type BytesReading, type Reader } from './reading.ts';
import { MOST_REPEATS, SIMPLE_ESCAPES } from './string.ts';

interface Item {
  text: string;
  index: number;
}

const NUMBER = /^([+-]?)(?:(0x|&h|\$)([\da-f_]+)|(0b[01_]{3,}|0o[0-7_]+)|([\da-f]+))(?:_?[ui]8|uy|u)?$/i;

/** `radix` is for items with no prefix; 8 is C's rule, by which only a leading zero means octal. NaN when the item is no number. */
function valueOf(text: string, radix: number): number {
  const [, sign, , hex, prefixed, bare] = NUMBER.exec(text) ?? [];
  const base = radix === 8 && !bare?.startsWith('0') ? 10 : radix;
  const inBase = bare !== undefined && !(base === 16 ? /_/ : base === 10 ? /\D/ : /[^0-7]/).test(bare);
  const size = hex
    ? parseInt(hex.replaceAll('_', ''), 16)
    : prefixed
      ? Number(prefixed.replaceAll('_', ''))
      : inBase
        ? parseInt(bare, base)
        : NaN;
  return sign === '-' ? -size : size;
}

function asBytes(text: string, items: Item[], radix: number): Result<BytesReading> {
  const bytes = new Uint8Array(items.length);
  let signed = false;
  for (const [i, item] of items.entries()) {
    const value = valueOf(item.text, radix);
    if (Number.isNaN(value)) return failAt(text, item.index, `${quote(item.text)} is not a number.`);
    if (value < -128 || value > 255)
      return failAt(text, item.index, `${quote(item.text)} does not fit in a byte, which holds -128 to 255.`);
    signed ||= value < 0;
    bytes[i] = value;
  }
  const base =
    radix === 8
      ? 'octal'
      : radix === 16 || items.every((item) => /x|&h|\$/i.test(item.text))
        ? 'hex'
        : 'decimal';
  return ok({ id: `${base}-list`, notation: `a list of ${signed ? 'signed ' : ''}${base} bytes`, bytes });
}

/** Four 32-bit words, as Decimal.GetBits returns them. Words that are all small could as well be bytes. */
function asGetBits(items: Item[]): BytesReading[] {
  const words = items.length === 4 ? items.map((item) => valueOf(item.text, 10)) : [];
  if (words.length === 0 || !words.every((word) => word >= -(2 ** 31) && word < 2 ** 32)) return [];
  const flags = words[3] ?? 0;
  if (flags !== 0 && Math.abs(flags) < 2 ** 16) return [];
  const view = new DataView(new ArrayBuffer(16));
  words.forEach((word, i) => view.setUint32(4 * i, word >>> 0, true));
  return [
    { id: 'getbits', notation: 'the GetBits words of a .NET decimal', bytes: new Uint8Array(view.buffer) },
  ];
}

/** Unfolds gdb's `0x0 <repeats 15 times>` and Rust's `0u8; 16`. */
function itemsIn(text: string, start: number, end: number): Result<Item[]> {
  const body = text.slice(start, end);
  const pattern =
    text[start - 1] === '[' && /^\s*[\w-]+;\s*\d+$/.test(body.trimEnd())
      ? /([^\s;]+);\s*(\d+)/g
      : /([^\s,;]+)(?: <repeats (\d+) times>)?/g;
  const items: Item[] = [];
  for (const { 1: item = '', 2: times, index } of body.matchAll(pattern)) {
    if (times && items.length + Number(times) > MOST_REPEATS)
      return failAt(text, start + index, `this repeats more than ${grouped(MOST_REPEATS)} times.`);
    for (let i = 0; i < Number(times ?? 1); i++) items.push({ text: item, index: start + index });
  }
  return ok(items);
}

/** The bytes in each item, by the type that is declared before the list. */
function declaredSize(declaration: string): number {
  const bits = /(?:int|\b[ui])(16|32|64)/i.exec(declaration)?.[1];
  return bits
    ? Number(bits) / 8
    : /\b(u?short|WORD)\b/.test(declaration)
      ? 2
      : /\b(u?int|DWORD)\b/.test(declaration)
        ? 4
        : 1;
}

/** Items of a wider type, in both orders. None when one does not fit it. */
function asWords(items: Item[], size: number): BytesReading[] {
  const values = items.map(({ text }) => valueOf(text.replace(/_?[ui](16|32|64)$|u?l*$/i, ''), 8));
  if (
    !values.every(
      (value) => Number.isSafeInteger(value) && value >= -(2 ** (8 * size - 1)) && value < 2 ** (8 * size),
    )
  )
    return [];
  return PLAIN_ORDERS.map((order) => ({
    id: `words-${order}`,
    notation: `a list of ${ORDER_NAMES[order]} ${8 * size}-bit numbers`,
    bytes: concat(
      values.map((value) => writeBits(BigInt.asUintN(8 * size, BigInt(value)), places(size, order) ?? [])),
    ),
  }));
}

function readItems(text: string, start: number, end: number): Result<BytesReading[]> {
  const found = itemsIn(text, start, end);
  if (!found.ok) return found;
  const items = found.value;
  const body = text.slice(start, end);
  const declaration = text.slice(Math.max(0, start - 200), start);
  // C fills the rest of an array with zeros.
  const declared = Number(/\[(\d{1,6})\]\s*=\s*\{$/.exec(declaration)?.[1] ?? 0);
  while (items.length < declared) items.push({ text: '0x0', index: end });
  const size = declaredSize(declaration);
  const pairs = items.every((item) => /^[\da-f]{1,2}$/i.test(item.text));
  const padded = items.some((item) => /^0\d/.test(item.text));
  const isCode = declaration.endsWith('{') && !pairs;
  const radixes = pairs
    ? padded || /[a-f]/i.test(body)
      ? [16, 10]
      : [10, 16]
    : padded
      ? isCode
        ? [8, 10]
        : [10, 8]
      : [10];
  const results = radixes.map((radix) => asBytes(text, items, radix));
  const asWritten = [...results.flatMap((result) => (result.ok ? [result.value] : [])), ...asGetBits(items)];
  // GetBits returns an array of int, and names the same bytes better.
  const readings =
    asWritten[0]?.id === 'getbits' || size === 1 ? asWritten : [...asWords(items, size), ...asWritten];
  if (readings.length > 0) return ok(readings);
  const words = items.every((item) => /^0x([\da-f]{4})+$/i.test(item.text)) ? readHex(body) : undefined;
  return words?.ok ? words : (results.find((result) => !result.ok) ?? ok([]));
}

/** Comments, casts and character literals give way to spaces and numbers of the same width. */
function withoutSyntax(text: string): string {
  const numbered = text.replace(/(?:\bb)?'(\\?)([ -~])'/g, (literal, escape: string, character: string) =>
    String(
      escape ? (SIMPLE_ESCAPES[character] ?? (character === '0' ? 0 : '?')) : character.charCodeAt(0),
    ).padStart(literal.length),
  );
  return blank(numbered, /\/\*[^]*?(\*\/|$)|\/\/.*|#.*|\((s?byte|u?int8_t|(unsigned )?char)\)|\.toByte\(\)/g);
}

export const readBracketedList: Reader = (pasted) => {
  if (!/[[{(]/.test(pasted)) return undefined;
  const text = withoutSyntax(pasted);
  const truncated = /\.\.\. \d+ more/.exec(text);
  if (truncated) return readHex(text);
  // Brackets that a name, another bracket or = follows belong to the type: byte[4] {, []byte{, [u8; 4] =.
  const find = (pattern: RegExp) =>
    Array.from(text.matchAll(pattern)).filter(
      (match) =>
        !/^ *[\w=[{(]/.test(text.slice(match.index + match[0].length, match.index + match[0].length + 80)),
    );
  const square = find(/\[[^[\]{}]*\]|\{[^[\]{}]*\}/g).filter(
    (match, _, all) => all.length === 1 || match[0] !== '[]',
  );
  const [list, another] = square.length > 0 || /[[{]/.test(text) ? square : find(/\([^()]*\)/g);
  if (!list) {
    const opening = Math.max(text.lastIndexOf('['), text.lastIndexOf('{'), text.lastIndexOf('('));
    return opening < 0
      ? undefined
      : failAt(text, opening, 'this bracket does not hold a whole list. Is the paste cut off?');
  }
  if (another) return failAt(text, another.index, 'a second list starts here. Paste one list at a time.');
  return readItems(text, list.index + 1, list.index + list[0].length - 1);
};

/** With commas, `10, 20, 30` is first a decimal list. With spaces alone it is first hex, so it needs `spaced`. */
export function readBareList(pasted: string, spaced = false): Result<BytesReading[]> | undefined {
  if (pasted.includes(',') === spaced || (spaced && !/\S\s+\S/.test(pasted.trim()))) return undefined;
  const text = spaced ? pasted : withoutSyntax(pasted);
  return readItems(text, 0, text.length);
}

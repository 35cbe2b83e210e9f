/** Arrays of numbers, as programming languages write and print them. */
import { failAt, ok, type Result } from '../result.ts';
import { quote } from '../wording.ts';
import { readHex } from './digits.ts';
import { blank, type BytesReading, type Reader } from './reading.ts';
import { SIMPLE_ESCAPES } from './string.ts';

interface Item {
  text: string;
  index: number;
}

const NUMBER = /^([+-]?)(?:(0x|&h|\$)([\da-f_]+)|(0b[01_]{3,}|0o[0-7_]+)|([\da-f]+))(?:_?[ui]8|uy|u)?$/i;

/** `radix` is for items with no prefix. NaN when the item is no number. */
function valueOf(text: string, radix: number): number {
  const [, sign, , hex, prefixed, bare] = NUMBER.exec(text) ?? [];
  const inRadix = bare !== undefined && Array.from(bare).every((digit) => parseInt(digit, 16) < radix);
  const size = hex
    ? parseInt(hex.replaceAll('_', ''), 16)
    : prefixed
      ? Number(prefixed.replaceAll('_', ''))
      : inRadix
        ? parseInt(bare, radix)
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

function readItems(text: string, start: number, end: number): Result<BytesReading[]> {
  const body = text.slice(start, end);
  const items = Array.from(body.matchAll(/[^\s,;]+/g), (match) => ({
    text: match[0],
    index: start + match.index,
  }));
  const pairs = items.every((item) => /^[\da-f]{1,2}$/i.test(item.text));
  const padded = items.some((item) => /^0\d/.test(item.text));
  const radixes = pairs ? (padded || /[a-f]/i.test(body) ? [16, 10] : [10, 16]) : padded ? [10, 8] : [10];
  const results = radixes.map((radix) => asBytes(text, items, radix));
  const readings = [...results.flatMap((result) => (result.ok ? [result.value] : [])), ...asGetBits(items)];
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

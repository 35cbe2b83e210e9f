/** Lines up each grapheme with its code points and their bytes in each Unicode encoding. */
import { bitAt, hexDigits, hexNumber, toHex } from '../bytes.ts';
import type { Role } from '../format.ts';
import { characterSpans, surrogatePair } from './characters.ts';
import { codePointsOf } from './code-points.ts';
import { UNICODE_ENCODINGS } from './encoding.ts';
import { graphemesOf } from './graphemes.ts';
import { utf8 } from './utf8.ts';

export interface CodePointLine {
  codePoint: number;
  /** Its place among all the text's code points. */
  index: number;
  units: string;
  /** How a surrogate pair comes from the code point. */
  arithmetic: string[];
  /** In the order of UNICODE_ENCODINGS; undefined where a lone surrogate cannot be written. */
  hex: (string | undefined)[];
  utf8Bits: { role: Role; digits: string }[];
}

function lineOf(codePoint: number, index: number): CodePointLine {
  const text = String.fromCodePoint(codePoint);
  const pair = surrogatePair(codePoint);
  const written = UNICODE_ENCODINGS.map(({ format, order }) => format.write(text, order));
  const [bytes] = written
    .slice(0, 1)
    .filter(({ missing }) => missing.length === 0)
    .map((result) => result.bytes);
  const spans = bytes
    ? characterSpans(utf8, 'le', bytes, { offset: 0, length: bytes.length, codePoint })
    : [];
  return {
    codePoint,
    index,
    units: (pair ? [pair.high, pair.low] : [codePoint]).map((unit) => hexDigits(unit, 4)).join(' '),
    arithmetic: pair
      ? [
          `${hexNumber(codePoint)} − 0x10000 = ${hexNumber(pair.rest, 5)}`,
          `0xD800 + ${hexNumber(pair.top, 3)}, its top ten bits`,
          `0xDC00 + ${hexNumber(pair.bottom, 3)}, its low ten bits`,
        ]
      : [],
    hex: written.map((result) => (result.missing.length === 0 ? toHex(result.bytes) : undefined)),
    utf8Bits: spans.map(({ role, bits = [] }) => ({
      role,
      digits: bits.map((bit) => (bytes ? bitAt(bytes, bit) : '')).join(''),
    })),
  };
}

/** A grapheme can be any length, so only this many of its code points get a line. */
const MOST_LINES = 32;

export interface ListedGrapheme {
  /** The code points that get a line, and how many more there are. */
  text: string;
  unlisted: number;
  /** The place of its first code point among all the text's. */
  index: number;
}

export function linesOf({ text, index }: ListedGrapheme): CodePointLine[] {
  return codePointsOf(text).map((codePoint, i) => lineOf(codePoint, index + i));
}

export function graphemePage(text: string, start: number, pageSize: number) {
  const graphemes: ListedGrapheme[] = [];
  let [passed, index] = [0, 0];
  for (const grapheme of graphemesOf(text)) {
    if (graphemes.length === pageSize) return { graphemes, hasMore: true };
    const codePoints = codePointsOf(grapheme);
    if (passed++ >= start) {
      const listed = codePoints.slice(0, MOST_LINES);
      graphemes.push({
        text: String.fromCodePoint(...listed),
        index,
        unlisted: codePoints.length - listed.length,
      });
    }
    index += codePoints.length;
  }
  return { graphemes, hasMore: false };
}

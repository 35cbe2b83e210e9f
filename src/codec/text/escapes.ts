/** Characters spelled with escapes, both ways. */
import { fromHex, hexDigits, toHex } from '../bytes.ts';
import { failAt, ok, type Result } from '../result.ts';
import { quote } from '../wording.ts';
import { codePointLabel, codePointsOf, LAST_CODE_POINT } from './code-points.ts';
import { utf8 } from './utf8.ts';

const each = (text: string, spell: (codePoint: number) => string, separator = '') =>
  codePointsOf(text).map(spell).join(separator);
const unit = (value: number) => `\\u${hexDigits(value, 4)}`;

export const ESCAPE_STYLES: { name: string; spell: (text: string) => string }[] = [
  { name: 'Unicode', spell: (text) => each(text, codePointLabel, ' ') },
  { name: 'HTML and XML', spell: (text) => each(text, (codePoint) => `&#x${hexDigits(codePoint)};`) },
  {
    name: 'JSON, Java, C#',
    spell: (text) => Array.from({ length: text.length }, (_, i) => unit(text.charCodeAt(i))).join(''),
  },
  {
    name: 'Python, C, Go',
    spell: (text) =>
      each(text, (codePoint) => (codePoint > 0xffff ? `\\U${hexDigits(codePoint, 8)}` : unit(codePoint))),
  },
  { name: 'Rust, JavaScript', spell: (text) => each(text, (codePoint) => `\\u{${hexDigits(codePoint)}}`) },
  { name: 'URL', spell: (text) => toHex(utf8.write(text, 'le').bytes, '').replace(/../g, '%$&') },
];

const CODE_POINT = String.raw`[Uu]\+(?<a>[\dA-Fa-f]{4,6})(?: (?=[Uu]\+))?|&#[xX](?<b>[\dA-Fa-f]{1,8});|\\u\{(?<c>[\dA-Fa-f]{1,6})\}|\\u(?<d>[\dA-Fa-f]{4})|\\U(?<e>[\dA-Fa-f]{8})`;
const OTHERS = String.raw`&#(?<decimal>\d{1,8});|(?<bytes>(?:(?:%|\\x)[\dA-Fa-f]{2})+)|(?<named>\\[nrt0\\]|&(?:amp|lt|gt|quot|apos|nbsp);)`;
const ESCAPE = new RegExp(`${CODE_POINT}|${OTHERS}`, 'g');
const NAMED: Record<string, string> = {
  '\\n': '\n',
  '\\r': '\r',
  '\\t': '\t',
  '\\0': '\0',
  '\\\\': '\\',
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\u00A0',
};

export function hasEscapes(text: string): boolean {
  return text.search(ESCAPE) >= 0;
}

/** Decodes every style at once. A run of `%XX` or `\xXX` is UTF-8. */
export function decodeEscapes(text: string): Result<string> {
  let decoded = '';
  let done = 0;
  for (const match of text.matchAll(ESCAPE)) {
    const { a, b, c, d, e, decimal, bytes, named } = match.groups ?? {};
    decoded += text.slice(done, match.index);
    done = match.index + match[0].length;
    if (named) decoded += NAMED[named] ?? '';
    else if (bytes) {
      const read = utf8.decode(fromHex(bytes.replace(/%|\\x/g, '')));
      if (!read.ok) return read;
      const invalid = read.value.spans.find(({ role }) => role === 'invalid');
      if (invalid)
        return failAt(
          text,
          match.index,
          `${quote(bytes)} is not UTF-8 (${invalid.label}). Read it as bytes instead.`,
        );
      decoded += read.value.text;
    } else {
      const codePoint = decimal ? Number(decimal) : parseInt(a ?? b ?? c ?? d ?? e ?? '', 16);
      if (codePoint > LAST_CODE_POINT)
        return failAt(text, match.index, `${quote(match[0])} is beyond U+10FFFF, the last code point.`);
      decoded += String.fromCodePoint(codePoint);
    }
  }
  return ok(decoded + text.slice(done));
}

/** Spells text so that a text box keeps it whole, and `decodeEscapes` gives it back. */
export function escapeForTyping(text: string): string {
  return text.replace(/[\\%&\r\p{Cs}]|(?<=[Uu])\+/gu, (character) => unit(character.charCodeAt(0)));
}

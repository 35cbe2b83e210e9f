/**
 * UTF-8. A lead byte's high bits give the length of the sequence; each further byte is 10 and six bits.
 * Damage is replaced as Unicode recommends: one U+FFFD for the longest prefix that could have been valid.
 */
import type { Bytes } from '../bytes.ts';
import { REPLACEMENT } from './code-points.ts';
import { textFormat, type Fault, type Scanner } from './text-format.ts';

const isContinuation = (byte: number) => (byte & 0xc0) === 0x80;

function leadFault(lead: number): Fault | undefined {
  if (lead < 0xc0) return 'stray continuation byte';
  if (lead < 0xc2) return 'overlong';
  return lead > 0xf7 ? 'invalid byte' : lead > 0xf4 ? 'beyond U+10FFFF' : undefined;
}

function secondByteFault(lead: number, second: number): Fault | undefined {
  if ((lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90)) return 'overlong';
  if (lead === 0xed && second >= 0xa0) return 'lone surrogate';
  return lead === 0xf4 && second >= 0x90 ? 'beyond U+10FFFF' : undefined;
}

const scan: Scanner = (bytes, visit, final) => {
  let at = 0;
  while (at < bytes.length) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x80) {
      visit(at++, 1, lead);
      continue;
    }
    const needed = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const second = bytes[at + 1] ?? 0;
    let fault = leadFault(lead) ?? (isContinuation(second) ? secondByteFault(lead, second) : undefined);
    let codePoint = lead & (0x7f >> needed);
    let length = 1;
    while (!fault && length < needed) {
      if (at + length === bytes.length && !final) return at;
      const next = bytes[at + length] ?? 0;
      if (isContinuation(next)) {
        codePoint = (codePoint << 6) | (next & 0x3f);
        length++;
      } else fault = 'cut off';
    }
    visit(at, length, fault ? REPLACEMENT : codePoint, fault);
    at += length;
  }
  return at;
};

const encoder = new TextEncoder();

/** For well-formed text. A lone surrogate would become U+FFFD, so users' text goes through `utf8.encode`. */
export function utf8Bytes(text: string): Bytes {
  return new Uint8Array(encoder.encode(text));
}

/** The indexes of lone surrogates, which only UTF-16 can carry, and the text with a question mark for each. */
export function withoutLoneSurrogates(text: string): { text: string; missing: number[] } {
  const missing: number[] = [];
  if (!/[\uD800-\uDFFF]/.test(text)) return { text, missing };
  const clean = text.replace(/\p{Cs}/gu, (_unit, index: number) => {
    missing.push(index);
    return '?';
  });
  return { text: clean, missing };
}

export const utf8 = textFormat({
  id: 'utf-8',
  name: 'UTF-8',
  about: 'One to four bytes a character, and ASCII as it is. It has no byte order.',
  unit: 1,
  unicode: true,
  scanner: () => scan,
  write(input) {
    const { text, missing } = withoutLoneSurrogates(input);
    return { bytes: utf8Bytes(text), missing };
  },
});

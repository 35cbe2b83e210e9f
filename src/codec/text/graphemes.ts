/** Text as a reader counts it, and the facts about it that explain most mismatches. */

import { utf8Bytes } from './utf8.ts';

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** Segmenting slows down on long strings, so it works through them in pieces that start at a grapheme. */
export function* graphemesOf(text: string): Generator<string> {
  let size = 256;
  for (let at = 0; at < text.length;) {
    const end = at + size + ((text.codePointAt(at + size - 1) ?? 0) > 0xffff ? 1 : 0);
    const found = Array.from(segmenter.segment(text.slice(at, end)), ({ segment }) => segment);
    if (end < text.length) found.pop();
    size = found.length === 0 ? size * 2 : 256;
    for (const grapheme of found) {
      yield grapheme;
      at += grapheme.length;
    }
  }
}

export function countGraphemes(text: string): number {
  // Below U+0300 nothing joins but CR and LF.
  if (!/[\u0300-\uFFFF]/.test(text)) return text.replaceAll('\r\n', '\n').length;
  return Array.from(graphemesOf(text)).length;
}

export function lengthsOf(text: string): { codePoints: number; codeUnits: number; utf8Bytes: number } {
  return {
    codePoints: text.length - (text.match(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g)?.length ?? 0),
    codeUnits: text.length,
    utf8Bytes: utf8Bytes(text).length,
  };
}

/** Both normal forms, when they differ. */
export function normalForms(text: string): { nfc: string; nfd: string } | undefined {
  const [nfc, nfd] = [text.normalize('NFC'), text.normalize('NFD')];
  return nfc === nfd ? undefined : { nfc, nfd };
}

/** Text as a reader counts it, and the facts about it that explain most mismatches. */

import { utf8Bytes } from './utf8.ts';

/** Making one takes longer than a frame, so it waits for text that needs it. */
let segmenter: Intl.Segmenter | undefined;

function segments(text: string): string[] {
  // Below U+0300 nothing joins but CR and LF.
  if (!/[\u0300-\uFFFF]/.test(text)) return text.match(/\r\n|[^]/g) ?? [];
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Segmenting slows down on long strings, so it works through them in pieces that start at a grapheme. */
export function* graphemesOf(text: string): Generator<string> {
  let size = 256;
  for (let at = 0; at < text.length;) {
    const end = at + size + ((text.codePointAt(at + size - 1) ?? 0) > 0xffff ? 1 : 0);
    const found = segments(text.slice(at, end));
    if (end < text.length) found.pop();
    size = found.length === 0 ? size * 2 : 256;
    for (const grapheme of found) {
      yield grapheme;
      at += grapheme.length;
    }
  }
}

export function countGraphemes(text: string): number {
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

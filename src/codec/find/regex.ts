/** Finds a regular expression in decoded text, and maps each match back to its bytes. */
import { concat } from '../bytes.ts';
import { LIMITS } from '../limits.ts';
import { fail, ok, type Result } from '../result.ts';
import { TextBuilder } from '../text/code-points.ts';
import type { Encoding } from '../text/encoding.ts';
import { SHIFT } from '../text/text-format.ts';
import { clip } from '../wording.ts';
import type { Match, Matcher } from './matcher.ts';

/** Raw bytes are searched in this encoding. It puts 0x80 and up in private use, where letter case cannot pair them. */
export const RAW_BYTES = 'x-user-defined';

const SLICE_BYTES = 256 * 1024;

export function compileRegex(source: string, raw: boolean, matchCase: boolean): Result<RegExp> {
  if (raw && /[^\0-\x7f]/.test(source))
    return fail('To look for characters beyond ASCII, choose an encoding. Write a raw byte as \\xE9.');
  const pattern = raw
    ? source.replace(/\\x([89a-f][\da-f])|\\[^]/gi, (whole, byte?: string) => (byte ? `\\uF7${byte}` : whole))
    : source;
  const flags = `gm${matchCase ? '' : 'i'}${raw ? 's' : ''}`;
  let complaint = '';
  // Unicode mode gives \p{…} and whole emoji, and refuses some habits that the older mode allows.
  for (const mode of raw ? [''] : ['u', '']) {
    try {
      return ok(new RegExp(pattern, flags + mode));
    } catch (error) {
      complaint = error instanceof Error ? error.message.replace(/^.*: /s, '') : '';
    }
  }
  return fail(`This is not a regular expression: ${complaint.toLowerCase()}.`);
}

/** Text is searched as it is decoded, with the longest match's worth of it kept on either side of each edge. */
export function regexMatcher(
  regex: RegExp,
  { format, order, label }: Encoding,
  longest: number = LIMITS.regexMatchCharacters,
): Matcher {
  const scanner = format.scanner(order);
  let undecoded = new Uint8Array();
  let text = '';
  /** The file offset of each UTF-16 unit of `text`. */
  let offsets: number[] = [];
  /** Indexes into `text`: where the search goes on, and where the last match ended. */
  let [from, reached] = [0, 0];

  function decode(slice: Uint8Array, offset: number, last: boolean): number {
    const bytes = concat([undecoded, slice]);
    const start = offset - undecoded.length;
    const builder = new TextBuilder();
    const used = scanner(
      bytes,
      (at, _length, codePoint) => {
        if (codePoint === SHIFT) return;
        builder.add(codePoint);
        offsets.push(start + at);
        if (codePoint > 0xffff) offsets.push(start + at);
      },
      last,
    );
    undecoded = bytes.slice(used);
    text += builder.flush();
    return start + used;
  }

  function search(endOffset: number, last: boolean, found: (match: Match) => boolean): boolean {
    const limit = last ? text.length : text.length - longest - 1;
    while (from < limit) {
      regex.lastIndex = from;
      const match = regex.exec(text);
      if (!match || match.index >= limit) break;
      const { index } = match;
      const end = index + Math.min(match[0].length, longest);
      from = index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1);
      // A match may overlap the one before, but one that lies wholly inside it, as 23 does in 123, is no news.
      if (end === reached) from = Math.max(from, end - 32);
      if (end <= reached || end === index) continue;
      if (end - index === longest) from = end;
      reached = end;
      const offset = offsets[index] ?? 0;
      const shown = text.slice(index, Math.min(end, index + 81));
      const preview =
        label === RAW_BYTES
          ? Uint8Array.from(shown.slice(0, 24), (byte) => byte.charCodeAt(0) & 0xff)
          : clip(shown, 80);
      if (!found({ offset, length: Math.max(1, (offsets[end] ?? endOffset) - offset), preview }))
        return false;
    }
    const dropped = Math.max(0, limit - longest);
    [text, offsets, from, reached] = [
      text.slice(dropped),
      offsets.slice(dropped),
      Math.max(from, limit) - dropped,
      reached - dropped,
    ];
    return true;
  }

  return {
    overlap: 0,
    scan(bytes, offset, _limit, last, found) {
      for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
        const ends = last && at + SLICE_BYTES >= bytes.length;
        if (!search(decode(bytes.subarray(at, at + SLICE_BYTES), offset + at, ends), ends, found)) return;
      }
    },
  };
}

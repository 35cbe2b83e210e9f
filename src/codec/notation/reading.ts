/** What the readers of pasted bytes share. */
import type { Bytes } from '../bytes.ts';
import type { Note, Result } from '../result.ts';

export interface BytesReading {
  bytes: Bytes;
  /** A stable name for links, and one for people. */
  id: string;
  notation: string;
  /** The offset of the first byte, where the text gives one. */
  base?: number;
  notes?: Note[];
}

/** Undefined when the text does not have this notation's shape at all. */
export type Reader = (text: string) => Result<BytesReading[]> | undefined;

/** Overwrites matches with spaces, so that every other character keeps its line and column. */
export function blank(text: string, pattern: RegExp): string {
  return text.replace(pattern, (found) => found.replace(/[^\r\n]/g, ' '));
}

/** Which built-in layout fits a file, by its first bytes. This is apart from the layouts, which load on demand. */
import { startsWith } from '../../bytes.ts';
import { readBits } from '../../order.ts';

export const BUILT_IN_NAMES = {
  png: 'PNG',
  wav: 'WAV',
  aiff: 'AIFF',
  bmp: 'BMP',
  zip: 'ZIP',
  elf: 'ELF',
  apns: 'Apple push',
} as const;
export type BuiltInId = keyof typeof BUILT_IN_NAMES;

export const SIGNATURE_BYTES = 18;

export function builtInFor(head: Uint8Array, size: number): BuiltInId | undefined {
  const has = (text: string, at = 0) =>
    startsWith(
      head,
      Array.from(text, (character) => character.charCodeAt(0)),
      at,
    );
  const frameLengths = [
    [1, 2, 3, 4],
    [4, 3, 2, 1],
  ].map((offsets) => Number(readBits(head, offsets)));
  if (has('\x89PNG')) return 'png';
  if (has('RIFF') && has('WAVE', 8)) return 'wav';
  if (has('FORM') && has('AIF', 8)) return 'aiff';
  if (has('BM') && has('\0\0\0', 15)) return 'bmp';
  if (has('PK\x03\x04') || has('PK\x05\x06')) return 'zip';
  if (has('\x7FELF')) return 'elf';
  // A push has no signature. Its token is 32 bytes, and its frame length, in either order, is the rest of the data.
  const isFrame = has('\x02') && size > 8 && (frameLengths.includes(size - 5) || has('\x01\0\x20', 5));
  const isLegacy = size > 37 && (has('\0\0\x20') || (has('\x01') && has('\0\x20', 9)));
  return isFrame || isLegacy || (has('\x08') && size === 6) ? 'apns' : undefined;
}

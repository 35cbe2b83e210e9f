/** Five classes of byte, which are enough to tell text, padding and packed data apart at a glance. */
export const BYTE_CLASSES = ['zero', 'printable', 'space', 'control', 'high'] as const;
export type ByteClass = (typeof BYTE_CLASSES)[number];

export function classOf(byte: number): ByteClass {
  if (byte === 0) return 'zero';
  if (byte > 0x7f) return 'high';
  if (byte === 0x20 || (byte >= 0x09 && byte <= 0x0d)) return 'space';
  return byte < 0x20 || byte === 0x7f ? 'control' : 'printable';
}

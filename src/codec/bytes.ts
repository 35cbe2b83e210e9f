/** Small operations on byte arrays, and their spelling in hex. */

export type Bytes = Uint8Array<ArrayBuffer>;

/** A run of bytes: `start` is inside it and `end` is not. */
export interface Range {
  start: number;
  end: number;
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).toUpperCase().padStart(2, '0'));

export function hexByte(byte: number): string {
  return HEX[byte] ?? '';
}

export function toHex(bytes: Uint8Array, separator = ' '): string {
  return Array.from(bytes, hexByte).join(separator);
}

/** Takes an even count of hex digits and nothing else; callers check that first. */
export function fromHex(digits: string): Bytes {
  const nibble = (index: number) => {
    const code = digits.charCodeAt(index);
    return (code & 0xf) + (code > 0x39 ? 9 : 0);
  };
  return new Uint8Array(digits.length >> 1).map((_, i) => (nibble(2 * i) << 4) | nibble(2 * i + 1));
}

export function hexDigits(value: number | bigint, width = 1): string {
  return value.toString(16).toUpperCase().padStart(width, '0');
}

export function hexNumber(value: number | bigint, width = 1): string {
  return `0x${hexDigits(value, width)}`;
}

export function concat(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function startsWith(bytes: Uint8Array, prefix: ArrayLike<number>, at = 0): boolean {
  for (let i = 0; i < prefix.length; i++) if (bytes[at + i] !== prefix[i]) return false;
  return true;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && startsWith(a, b);
}

export function withByte(bytes: Uint8Array, offset: number, byte: number): Bytes {
  const copy = new Uint8Array(bytes);
  copy[offset] = byte;
  return copy;
}

/** A bit's position is eight times its byte's offset, plus its place in that byte counted from the top. */
export function byteOfBit(position: number): number {
  return Math.floor(position / 8);
}

export function bitAt(bytes: Uint8Array, position: number): number {
  return ((bytes[byteOfBit(position)] ?? 0) >> (7 - (position % 8))) & 1;
}

export function flipBit(bytes: Uint8Array, position: number): Bytes {
  const offset = byteOfBit(position);
  return withByte(bytes, offset, (bytes[offset] ?? 0) ^ (0x80 >> (position % 8)));
}

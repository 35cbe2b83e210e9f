/**
 * Byte orders. With A as the most significant byte of 32 bits, `be` stores ABCD and `le` DCBA. Modbus devices
 * add `cdab` (16-bit words from least to most significant) and `badc` (the bytes of each word swapped).
 */
export type Order = 'le' | 'be' | 'cdab' | 'badc';

export const PLAIN_ORDERS: readonly Order[] = ['le', 'be'];
export const ORDERS: readonly Order[] = ['le', 'be', 'cdab', 'badc'];

export const ORDER_NAMES: Record<Order, string> = {
  le: 'little-endian',
  be: 'big-endian',
  cdab: 'word-swapped (CDAB)',
  badc: 'byte-swapped (BADC)',
};

export const ORDER_LETTERS: Record<Order, string> = { le: 'DCBA', be: 'ABCD', cdab: 'CDAB', badc: 'BADC' };

/** Beside the word-swapped orders, whose names hold their letters, the plain ones get theirs too. */
export function orderHeading(order: Order, lettered: boolean): string {
  return ORDER_NAMES[order] + (lettered && PLAIN_ORDERS.includes(order) ? ` (${ORDER_LETTERS[order]})` : '');
}

export function isOrder(text: unknown): text is Order {
  return ORDERS.some((order) => order === text);
}

/** The orders that arrange `size` bytes differently from one another. */
export function distinctOrders(size: number): readonly Order[] {
  if (size === 1) return ['le'];
  return size > 2 && size % 2 === 0 ? ORDERS : PLAIN_ORDERS;
}

/**
 * Where each byte of a `size`-byte number is stored, most significant first.
 * Undefined when the order swaps words and the size is not a whole count of them.
 */
export function places(size: number, order: Order): number[] | undefined {
  if (size === 1) return [0];
  const swapsWords = order === 'cdab' || order === 'badc';
  if (swapsWords && size % 2 === 1) return undefined;
  const reversed = order === 'le' || order === 'cdab';
  return Array.from({ length: size }, (_, i) => (reversed ? size - 1 - i : i) ^ (swapsWords ? 1 : 0));
}

export function readBits(bytes: Uint8Array, offsets: readonly number[]): bigint {
  return offsets.reduce((bits, offset) => (bits << 8n) | BigInt(bytes[offset] ?? 0), 0n);
}

export function writeBits(bits: bigint, offsets: readonly number[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(offsets.length);
  offsets.forEach((offset, i) => {
    bytes[offset] = Number((bits >> BigInt(8 * (offsets.length - 1 - i))) & 0xffn);
  });
  return bytes;
}

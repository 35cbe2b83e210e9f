/** What a stretch of bytes is made of. */
import { BYTE_CLASSES, classOf } from './byte-class.ts';

export interface Makeup {
  /** The share of each of BYTE_CLASSES, from 0 to 1. */
  shares: number[];
  /** Shannon entropy, from 0 to 1 of the most that a sample of this size can show. */
  entropy: number;
}

export function makeupOf(bytes: Uint8Array): Makeup {
  const counts = new Array<number>(256).fill(0);
  for (const byte of bytes) counts[byte] = (counts[byte] ?? 0) + 1;
  const chances = counts.map((count) => count / Math.max(bytes.length, 1));
  const bits = chances.reduce((sum, chance) => (chance ? sum - chance * Math.log2(chance) : sum), 0);
  return {
    shares: BYTE_CLASSES.map((name) =>
      chances.reduce((sum, chance, byte) => (classOf(byte) === name ? sum + chance : sum), 0),
    ),
    entropy: bits / Math.log2(Math.max(2, Math.min(bytes.length, 256))),
  };
}

import type { Range } from '../../codec/bytes.ts';
import { chunksOf } from '../chunks.ts';
import { paced, type Progress } from '../progress.ts';

/** Each checksum's name and its value in hex, from one pass. */
export async function checksums(
  blob: Blob,
  { start, end }: Range,
  progress: Progress,
): Promise<[string, string][]> {
  const { createCRC32, createMD5, createSHA1, createSHA256 } = await import('hash-wasm');
  const hashers = Object.entries({
    CRC32: await createCRC32(),
    MD5: await createMD5(),
    'SHA-1': await createSHA1(),
    'SHA-256': await createSHA256(),
  });
  const report = paced(progress);
  for await (const { bytes, offset } of chunksOf(blob, { start, end })) {
    for (const [, hasher] of hashers) hasher.update(bytes);
    report((offset + bytes.length - start) / (end - start));
  }
  return hashers.map(([name, hasher]) => [name, hasher.digest()]);
}

/** Compares two files at equal offsets. What only the longer one has is a difference. */
import { differences, eachDifference } from '../../codec/find/difference.ts';
import { readBlob } from '../byte-source.ts';
import { chunksOf } from '../chunks.ts';
import { paced, type Progress } from '../progress.ts';

/** The same stretch of both, again and again, up to the end of the shorter. */
async function* pairsOf(
  a: Blob,
  b: Blob,
  start: number,
  chunkBytes: number | undefined,
): AsyncGenerator<[Uint8Array, Uint8Array, number]> {
  const options = { start, end: Math.min(a.size, b.size), ...(chunkBytes && { chunkBytes }) };
  const theirChunks = chunksOf(b, options);
  let theirs: Uint8Array = new Uint8Array();
  try {
    for await (const { bytes, offset } of chunksOf(a, options)) {
      for (let at = 0; at < bytes.length;) {
        const next = theirs.length > 0 ? undefined : await theirChunks.next();
        if (next?.done) return;
        theirs = next?.value.bytes ?? theirs;
        const length = Math.min(bytes.length - at, theirs.length);
        yield [bytes.subarray(at, at + length), theirs.subarray(0, length), offset + at];
        [at, theirs] = [at + length, theirs.subarray(length)];
      }
    }
  } finally {
    await theirChunks.return(undefined);
  }
}

/** How many of the bytes that both have differ. */
export async function countDifferences(a: Blob, b: Blob, progress: Progress): Promise<number> {
  const report = paced(progress);
  let total = 0;
  for await (const [mine, theirs, offset] of pairsOf(a, b, 0, undefined)) {
    eachDifference(mine, theirs, (start, end) => (total += end - start) > 0);
    report(offset / Math.min(a.size, b.size));
  }
  return total;
}

/** The start of the first run of differences that starts after `after`. */
export async function nextDifference(
  a: Blob,
  b: Blob,
  after: number,
  progress: Progress,
  chunkBytes?: number,
): Promise<number | undefined> {
  const shared = Math.min(a.size, b.size);
  const report = paced(progress);
  let runEnd = after;
  let found: number | undefined;
  for await (const [mine, theirs, offset] of pairsOf(a, b, Math.max(after, 0), chunkBytes)) {
    eachDifference(mine, theirs, (start, end) => {
      if (offset + start === runEnd) runEnd = offset + end;
      else found = offset + start;
      return found === undefined;
    });
    if (found !== undefined) return found;
    report((offset - after) / (shared - after));
  }
  return a.size !== b.size && shared > runEnd ? shared : undefined;
}

/** The start of the last run of differences that starts before `before`. Streams only run forward, so this reads blocks. */
export async function previousDifference(
  a: Blob,
  b: Blob,
  before: number,
  progress: Progress,
  blockBytes = 1024 * 1024,
): Promise<number | undefined> {
  const report = paced(progress);
  const first = Math.min(before, Math.min(a.size, b.size) + 1);
  let found: number | undefined;
  for (let end = first; end > 0; end -= blockBytes) {
    const start = Math.max(0, end - blockBytes);
    const [mine, theirs] = await Promise.all([readBlob(a, start, end), readBlob(b, start, end)]);
    const run = differences(mine, theirs, start).at(-1);
    // A run that touches a block's start may go on in the block before.
    if (found !== undefined && run?.end !== found) break;
    found = run?.start;
    if (found !== undefined && found > start) break;
    report(1 - start / first);
  }
  return found;
}

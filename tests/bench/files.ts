/** The files that the benchmark reads. They are made in a temporary folder and removed afterwards. */
import { closeSync, fsyncSync, ftruncateSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { noise } from '../cases.ts';

export const GiB = 2 ** 30;
export const NEEDLE = 'the hidden needle';

const BLOCK_BYTES = 2 ** 24;
const WORDS =
  'the of and to in is that it for on with as need hid byte order float record handle then there ten end'.split(
    ' ',
  );

function prose() {
  const words = Array.from(
    noise(BLOCK_BYTES / 3),
    (byte, i) => WORDS[byte % WORDS.length] + (i % 13 === 12 ? '.\n' : ' '),
  );
  return Buffer.from(words.join('')).subarray(0, BLOCK_BYTES);
}

/** In noise, a pair of bytes turns up so often that the list would fill and the search end early. So this pair is taken out. */
function randomBlock() {
  const block = Buffer.from(noise(BLOCK_BYTES));
  for (let at = 0; (at = block.indexOf('Z!', at)) >= 0;) block[at] = 0;
  return block;
}

const BLOCKS = {
  random: randomBlock,
  text: prose,
  zeros: () => Buffer.alloc(BLOCK_BYTES),
  sparse: () => undefined,
};

export function benchFiles() {
  const folder = mkdtempSync(join(tmpdir(), 'bytelens-bench-'));
  const made = new Set();
  return {
    /** Each ends with everything that is searched for, so that a search must read all of it. */
    path(kind, size) {
      const path = join(folder, `${kind}-${size}.bin`);
      if (made.has(path)) return path;
      const handle = openSync(path, 'w');
      const block = BLOCKS[kind]();
      for (let at = 0; block && at < size; at += BLOCK_BYTES) writeSync(handle, block);
      ftruncateSync(handle, size);
      const tail = Buffer.concat([
        Buffer.from(`${NEEDLE} Z! `),
        new Uint8Array(Float64Array.of(273.15).buffer),
      ]);
      writeSync(handle, tail, 0, tail.length, size - tail.length);
      fsyncSync(handle);
      closeSync(handle);
      made.add(path);
      return path;
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}

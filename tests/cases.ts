/** Where tests get their cases: recorded vectors, sample files and seeded generators. */
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const vectors = (name) =>
  readFileSync(join(import.meta.dirname, 'vectors', `${name}.jsonl`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const samplePath = (name) => join(import.meta.dirname, 'samples', name);
export const sample = (name) => new Uint8Array(readFileSync(samplePath(name)));

export const bytes = (digits) => new Uint8Array(Buffer.from(digits.replaceAll(' ', ''), 'hex'));
export const hex = (array) => Buffer.from(array).toString('hex');

export function value(result) {
  if (!result.ok) throw new Error(`Expected a value: ${result.error.message}`);
  return result.value;
}

export function error(result) {
  if (result.ok) throw new Error('Expected a failure');
  return result.error;
}

/** Seeded and quick. FUZZ multiplies the runs, and FUZZ_SEED picks other inputs. */
export const runs = (count = 200) => ({
  seed: Number(process.env.FUZZ_SEED ?? 2708),
  numRuns: count * Number(process.env.FUZZ ?? 1),
});

export function forAll(arbitraries, check, count?) {
  return fc.assert(
    fc.asyncProperty(fc.tuple(...arbitraries), async (inputs) => void (await check(...inputs))),
    runs(count),
  );
}

/** Repeatable noise. */
export function noise(length, seed = 1) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return new Uint8Array(length).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 24;
  });
}

/** One of `seeds` with a few of its pieces cut out, doubled, or replaced by one of `pieces`. */
export function mutated(seeds, pieces) {
  const change = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(fc.constantFrom(...pieces), fc.constant(undefined), fc.string({ maxLength: 2 })),
  );
  return fc.tuple(fc.constantFrom(...seeds), fc.array(change, { maxLength: 4 })).map(([seed, changes]) =>
    changes.reduce((text, [where, length, piece]) => {
      const at = where % (text.length + 1);
      return (
        text.slice(0, at) +
        (piece ?? text.slice(at, at + 4 * length)) +
        text.slice(piece === undefined ? at : at + (length >> 1))
      );
    }, seed),
  );
}

import { makeupOf, type Makeup } from '../../codec/overview.ts';
import { readBlob } from '../byte-source.ts';

const SLOTS = 192;
const SAMPLE_BYTES = 2048;
const LEAST_SLOT_BYTES = 16;

/** Equal stretches of a file, each judged by its first bytes, so that any size takes the same time. */
export async function overview(blob: Blob): Promise<{ slots: Makeup[]; sampled: boolean }> {
  const slots = Math.min(SLOTS, Math.ceil(blob.size / LEAST_SLOT_BYTES));
  const edge = (slot: number) => Math.floor((slot * blob.size) / slots);
  const whole = blob.size <= SLOTS * SAMPLE_BYTES ? await readBlob(blob, 0, blob.size) : undefined;
  const sample = async (slot: number) =>
    whole?.subarray(edge(slot), edge(slot + 1)) ?? readBlob(blob, edge(slot), edge(slot) + SAMPLE_BYTES);
  const samples = await Promise.all(Array.from({ length: slots }, (_, slot) => sample(slot)));
  return { slots: samples.map(makeupOf), sampled: !whole };
}

/**
 * Looks for all of a value's probes in one pass. Each probe is anchored at its least likely pair of bytes, and one
 * table of 65,536 entries says whether any anchor starts at a place.
 */
import { startsWith } from '../../bytes.ts';
import { LIMITS } from '../../limits.ts';
import { ORDER_NAMES } from '../../order.ts';
import { PREVIEW_BYTES, sampleCounts, type Match, type Matcher, type ValueReading } from '../matcher.ts';
import { probesFor, type Probe, type Way } from './probes.ts';

/** A probe less likely than this by chance, in bits, is a strong one. */
const STRONG_BITS = 22;

/** How much of the data's start tells how common each byte is. */
export const SAMPLE_BYTES = 64 * 1024;

interface Anchored {
  probe: Probe;
  length: number;
  anchor: number;
  pairs: number[];
  surprise: number;
  left: number;
}

/** The chance of each byte value. A byte's own occurrence is left out, so that a small file does not vouch for itself. */
function chancesIn(sample: Uint8Array): number[] {
  const counts = Array.from(sampleCounts(sample, SAMPLE_BYTES), (count) => Math.max(0, count - 1));
  const total = counts.reduce((sum, count) => sum + count, 16);
  return counts.map((count) => (0.95 * (count + 1 / 16)) / total + 0.05 / 256);
}

/** For each byte of a probe, the values that it can have. */
function choicesOf(probe: Probe): number[][] {
  if ('bytes' in probe) return Array.from(probe.bytes, (byte) => [byte]);
  const { format, order, low, high } = probe;
  const ranks = format.toBytes(
    Array.from({ length: format.size }).reduce<bigint>((sum, _, i) => sum | (BigInt(i) << BigInt(8 * i)), 0n),
    order,
  );
  return Array.from(ranks, (rank) => {
    const [from, to] = [low >> BigInt(8 * rank), high >> BigInt(8 * rank)];
    return Array.from({ length: Math.min(256, Number(to - from) + 1) }, (_, i) =>
      Number((from + BigInt(i)) & 0xffn),
    );
  });
}

function anchored(probe: Probe, chances: number[]): Anchored {
  const choices = choicesOf(probe);
  const each = choices.map((bytes) => bytes.reduce((sum, byte) => sum + (chances[byte] ?? 0), 0));
  const pairChance = (at: number) => (each[at] ?? 1) * (each[at + 1] ?? 1);
  const anchor = each
    .slice(0, -1)
    .reduce((best, _, at) => (pairChance(at) < pairChance(best) ? at : best), 0);
  const seconds = choices[anchor + 1] ?? Array.from(chances.keys());
  // A range holds fewer patterns than all the combinations of its bytes' values.
  const excess =
    'bytes' in probe
      ? 0
      : choices.reduce((sum, { length }) => sum + Math.log2(length), 0) -
        Math.log2(Number(probe.high - probe.low) + 1);
  const surprise =
    each.reduce((sum, chance) => sum - Math.log2(chance), excess) - (probe.ways[0]?.rarity ?? 0);
  return {
    probe,
    anchor,
    surprise,
    length: choices.length,
    pairs: (choices[anchor] ?? []).flatMap((first) => seconds.map((second) => first | (second << 8))),
    left:
      surprise >= STRONG_BITS || ('bytes' in probe && choices.length >= 4)
        ? LIMITS.strongValueMatches
        : LIMITS.weakValueMatches,
  };
}

function isAt(probe: Probe, bytes: Uint8Array, at: number): boolean {
  if ('bytes' in probe) return startsWith(bytes, probe.bytes, at);
  const bits = probe.format.toBits(bytes.subarray(at, at + probe.format.size), probe.order);
  return bits >= probe.low && bits <= probe.high;
}

function readingOf({ format, order, scale }: Way, bytes: Uint8Array): ValueReading {
  const decoded = format.decode(bytes, { order });
  return {
    format: format.id,
    ...(format.orders.length > 1 && { order }),
    ...(scale && { scale }),
    text: decoded.ok ? decoded.value.text : '',
  };
}

/** The first place from `at` whose pair of bytes is in the table, or `end`. */
function skip(table: Uint8Array, view: DataView, at: number, end: number): number {
  let place = at;
  for (; place + 3 < end; place += 3) {
    const word = view.getInt32(place, true);
    if (((table[word & 0xffff] ?? 0) | (table[(word >>> 8) & 0xffff] ?? 0) | (table[word >>> 16] ?? 0)) !== 0)
      break;
  }
  while (place < end && table[view.getUint16(place, true)] === 0) place++;
  return place;
}

/** `sample` is the start of the data. */
export function valueMatcher(text: string, sample: Uint8Array): Matcher {
  const chances = chancesIn(sample);
  const probes = probesFor(text).map((probe) => anchored(probe, chances));
  const table = new Uint8Array(65_536);
  const byPair = new Map<number, Anchored[]>();
  const setPair = (pair: number, list: Anchored[]) => {
    byPair.set(pair, list);
    table[pair] = Number(list.length > 0);
  };
  for (const entry of probes)
    for (const pair of entry.pairs) setPair(pair, [...(byPair.get(pair) ?? []), entry]);

  function matchAt(
    { probe, length, surprise }: Anchored,
    bytes: Uint8Array,
    at: number,
    offset: number,
  ): Match {
    const own = bytes.subarray(at, at + length);
    const aligned = (offset + at) % Math.min(length & -length, 4) === 0;
    return {
      offset: offset + at,
      length,
      preview: own.slice(0, PREVIEW_BYTES),
      readings: probe.ways.map((way) => readingOf(way, own)),
      surprise: surprise + (aligned ? 0 : -1),
    };
  }

  return {
    overlap: Math.max(1, ...probes.map(({ length }) => length)) - 1,
    scan(bytes, offset, limit, _last, found) {
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      // The last byte is no pair, and is tried alone for the sake of one-byte probes.
      for (let place = 0; place < bytes.length; place++) {
        place = skip(table, view, place, bytes.length - 1);
        for (const entry of byPair.get((bytes[place] ?? 0) | ((bytes[place + 1] ?? 0) << 8)) ?? []) {
          const at = place - entry.anchor;
          if (at < 0 || at >= limit || at + entry.length > bytes.length || !isAt(entry.probe, bytes, at))
            continue;
          if (entry.left-- > 0) found(matchAt(entry, bytes, at, offset));
          else
            for (const pair of entry.pairs)
              setPair(
                pair,
                (byPair.get(pair) ?? []).filter((other) => other !== entry),
              );
        }
      }
    },
    capped: () =>
      probes
        .filter(({ left }) => left < 0)
        .flatMap(({ probe }) => probe.ways.slice(0, 1))
        .map(({ format, order }) =>
          format.orders.length > 1 ? `${format.name} ${ORDER_NAMES[order]}` : format.name,
        ),
  };
}

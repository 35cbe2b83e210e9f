/** The half that all fixed-size formats share: byte order, length checks and placing spans. */
import type { Bytes } from './bytes.ts';
import { orderOf, spansOf, type Field, type Format, type Loss, type Options } from './format.ts';
import { distinctOrders, places, readBits, writeBits, type Order } from './order.ts';
import { fail, ok, type Note, type Result } from './result.ts';
import { count } from './wording.ts';

export interface Packed {
  bits: bigint;
  loss?: Loss;
  notes: Note[];
}

/** A format's own half: between text and one unsigned number that holds all its bits. */
export interface FixedSpec extends Pick<Format, 'id' | 'name' | 'family' | 'about'> {
  size: number;
  orders?: readonly Order[];
  /** Where each byte is stored, most significant first, when the bytes are not one number in the given order. */
  places?: (order: Order) => number[] | undefined;
  pack: (text: string) => Result<Packed>;
  print: (bits: bigint) => string;
  lossless?: (bits: bigint) => string | undefined;
  fields: (bits: bigint) => Field[];
  /** What is surprising about a pattern, each with the index of its byte counted from the most significant. */
  oddities?: (bits: bigint) => Note[];
}

export interface FixedFormat
  extends Format, Pick<FixedSpec, 'pack' | 'print' | 'lossless' | 'fields' | 'oddities'> {
  size: number;
  /** Both take one of the format's `orders`. */
  toBits(bytes: Uint8Array, order: Order): bigint;
  toBytes(bits: bigint, order: Order): Bytes;
}

export function isFixed(format: Format): format is FixedFormat {
  return 'pack' in format;
}

export function fixedFormat(spec: FixedSpec): FixedFormat {
  const { id, name, family, about, size, pack, print, lossless, fields, oddities } = spec;
  const placesOf = spec.places ?? ((order: Order) => places(size, order));
  const table = { le: placesOf('le'), be: placesOf('be'), cdab: placesOf('cdab'), badc: placesOf('badc') };

  function offsetsFor(options: Options | undefined): Result<number[]> {
    const order = orderOf(options);
    if (!order.ok) return order;
    const offsets = table[order.value];
    return offsets ? ok(offsets) : fail(`${name} has no word-swapped order.`);
  }

  function explain(bits: bigint, offsets: number[]) {
    const notes = (spec.oddities?.(bits) ?? []).map((note) => ({
      ...note,
      offset: offsets[note.offset ?? 0] ?? 0,
    }));
    return { spans: spansOf(spec.fields(bits), offsets), notes };
  }

  return {
    id,
    name,
    family,
    about,
    size,
    pack,
    print,
    lossless,
    fields,
    oddities,
    orders: spec.orders ?? distinctOrders(size),
    toBits: (bytes, order) => readBits(bytes, table[order] ?? []),
    toBytes: (bits, order) => writeBits(bits, table[order] ?? []),
    encode(text, options) {
      const offsets = offsetsFor(options);
      if (!offsets.ok) return offsets;
      const packed = pack(text);
      if (!packed.ok) return packed;
      const { bits, loss } = packed.value;
      const { spans, notes } = explain(bits, offsets.value);
      const bytes = writeBits(bits, offsets.value);
      return ok({
        bytes,
        exact: !loss,
        ...(loss && { loss }),
        spans,
        notes: [...packed.value.notes, ...notes],
      });
    },
    decode(bytes, options) {
      const offsets = offsetsFor(options);
      if (!offsets.ok) return offsets;
      if (bytes.length < size) {
        return fail(`${name} needs ${count(size, 'byte')} and has ${bytes.length}.`, {
          offset: bytes.length,
          kind: 'short',
        });
      }
      const bits = readBits(bytes, offsets.value);
      const spelling = lossless?.(bits);
      return ok({
        text: print(bits),
        ...(spelling && { lossless: spelling }),
        length: size,
        ...explain(bits, offsets.value),
      });
    },
  };
}

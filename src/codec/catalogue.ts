/** The one list of formats. The value table, the inspector, layouts and the value finder all read it. */
import type { Format } from './format.ts';
import { bcd } from './number/bcd.ts';
import { currency } from './number/currency.ts';
import { decimal, decimalInMemory } from './number/decimal.ts';
import { floats } from './number/float.ts';
import { guid } from './number/guid.ts';
import { integers } from './number/integer.ts';
import { varints } from './number/varint.ts';
import { ALIASES, LEGACY_ENCODINGS, type LegacyEncoding } from './text/legacy-list.ts';
import type { TextFormat } from './text/text-format.ts';
import { utf8 } from './text/utf8.ts';
import { utf16, utf32 } from './text/wide.ts';
import { counters } from './time/counters.ts';
import { dosTime } from './time/dos.ts';
import { quote } from './wording.ts';

export const UNICODE_FORMATS: readonly TextFormat[] = [utf8, utf16, utf32];

/** Every format but the legacy encodings, which load on demand. */
export const FORMATS: readonly Format[] = [
  ...integers,
  ...floats,
  decimal,
  decimalInMemory,
  currency,
  bcd,
  ...varints,
  ...counters,
  dosTime,
  guid,
  ...UNICODE_FORMATS,
];

/** The id, name and description of every format. */
export const catalogue: readonly Pick<Format, 'id' | 'name' | 'about'>[] = [
  ...FORMATS,
  ...LEGACY_ENCODINGS,
].map(({ id, name, about }) => ({ id, name, about }));

const loaded = new Map(FORMATS.map((format) => [format.id, format]));

/** A format that is at hand without waiting. */
export function loadedFormat(id: string): Format | undefined {
  return loaded.get(id);
}

export function canonicalId(name: string): string {
  const lower = name.toLowerCase();
  return ALIASES.get(lower) ?? lower;
}

async function loadLegacy(encoding: LegacyEncoding): Promise<Format> {
  const build = encoding.multiByte
    ? (await import('./text/multi-byte.ts')).multiByte
    : (await import('./text/single-byte.ts')).singleByte;
  const format = loaded.get(encoding.id) ?? build(encoding);
  loaded.set(encoding.id, format);
  return format;
}

/** Rejects an id that is not in the catalogue. */
export async function loadFormat(id: string): Promise<Format> {
  const canonical = canonicalId(id);
  const legacy = LEGACY_ENCODINGS.find((encoding) => encoding.id === canonical);
  const format = loaded.get(canonical) ?? (legacy && (await loadLegacy(legacy)));
  if (!format) throw new RangeError(`There is no format ${quote(id)}.`);
  return format;
}

/** Characters one by one, with the bytes and bits that each takes. */
import { hexDigits } from '../bytes.ts';
import { spansOf, type Field, type Role, type Span } from '../format.ts';
import { places, readBits, type Order } from '../order.ts';
import { BOM, FIRST_ASTRAL, HIGH_SURROGATES, LOW_SURROGATES } from './code-points.ts';
import { SHIFT, type Fault, type TextFormat } from './text-format.ts';

export interface Character {
  offset: number;
  length: number;
  codePoint: number;
  fault?: Fault | undefined;
}

/** No character of any encoding is longer, with the escape that may come before it. */
export const LONGEST_CHARACTER = 8;

/** How far back to look for a place where a character must start. */
export const LOOK_BEHIND = 4096;

export function charactersOf(format: TextFormat, order: Order, bytes: Uint8Array, final = true): Character[] {
  const characters: Character[] = [];
  format.scanner(order)(
    bytes,
    (offset, length, codePoint, fault) => characters.push({ offset, length, codePoint, fault }),
    final,
  );
  return characters;
}

/**
 * The characters that touch `bytes` from `start` on, including one that begins before it. `bytes` begins at a
 * whole code unit, and holds up to LOOK_BEHIND bytes before `start` in which to find the step.
 */
export function charactersFrom(
  format: TextFormat,
  order: Order,
  bytes: Uint8Array,
  start: number,
  final: boolean,
): Character[] {
  const { resets, unit } = format;
  const from = resets
    ? bytes.subarray(0, start).findLastIndex(resets) + 1
    : Math.max(0, start - (start % unit) - 4);
  return charactersOf(format, order, bytes.subarray(from), final)
    .filter(({ offset, length }) => length > 0 && from + offset + length > start)
    .map((character) => ({ ...character, offset: from + character.offset }));
}

export function roleOf({ codePoint, fault }: Character): Role {
  return fault ? 'invalid' : codePoint === BOM ? 'bom' : codePoint === SHIFT ? 'marker' : 'value';
}

function utf8Fields(length: number, role: Role): Field[] {
  return Array.from({ length }, (_, i) => (i > 0 ? 2 : length === 1 ? 1 : length + 1)).flatMap(
    (width, i): Field[] => [
      { role: 'marker', label: i > 0 ? 'next' : `${length}-byte`, width },
      { role, label: 'bits', width: 8 - width },
    ],
  );
}

export interface SurrogatePair {
  /** The code point less 0x10000, and its top and bottom ten bits. */
  rest: number;
  top: number;
  bottom: number;
  high: number;
  low: number;
}

export function surrogatePair(codePoint: number): SurrogatePair | undefined {
  const rest = codePoint - FIRST_ASTRAL;
  const [top, bottom] = [rest >> 10, rest & 0x3ff];
  return rest < 0
    ? undefined
    : { rest, top, bottom, high: HIGH_SURROGATES + top, low: LOW_SURROGATES + bottom };
}

/** The labelled bits of one character in `bytes`, with marker bits set apart from the code point's own. */
export function characterSpans(
  format: TextFormat,
  order: Order,
  bytes: Uint8Array,
  character: Character,
): Span[] {
  const { offset, length, codePoint, fault } = character;
  const role = roleOf(character);
  const unit = length % format.unit === 0 ? format.unit : 1;
  const inUnit = places(unit, order) ?? [];
  const offsets = Array.from({ length }, (_, i) => offset + i - (i % unit) + (inUnit[i % unit] ?? 0));
  const pair = format.id === 'utf-16' ? surrogatePair(codePoint) : undefined;
  if (pair) {
    const half = (label: string, whole: number): Field[] => [
      { role: 'marker', label, width: 6, text: hexDigits(whole) },
      { role, label: '10 bits', width: 10, text: hexDigits(whole & 0x3ff, 3) },
    ];
    return spansOf([...half('high surrogate', pair.high), ...half('low surrogate', pair.low)], offsets);
  }
  if (format.id === 'utf-8' && !fault) return spansOf(utf8Fields(length, role), offsets);
  const label =
    fault ?? (role === 'bom' ? 'BOM' : role === 'marker' ? 'escape' : unit > 1 ? 'code unit' : 'code');
  return spansOf(
    [{ role, label, width: 8 * length, text: hexDigits(readBits(bytes, offsets), 2 * length) }],
    offsets,
  );
}

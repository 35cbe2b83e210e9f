/** What the bytes at a cursor are in one format, in a line. */
import { isFixed } from '../fixed.ts';
import type { Format, Span } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { isDotnetDecimal, MAX_SCALE, splitDecimal } from '../number/decimal.ts';
import type { Order } from '../order.ts';
import { fail, ok, type Note, type Result } from '../result.ts';
import { characterSpans, charactersOf, LONGEST_CHARACTER } from '../text/characters.ts';
import { describeCodePoint } from '../text/code-points.ts';
import { isText, SHIFT } from '../text/text-format.ts';

/** Enough for the longest format, and one more to tell a limit from the end of the data. */
export const INSPECTED_BYTES = LIMITS.variableNumberBytes + 1;

export interface Inspected {
  shown: string;
  /** What to type to get these bytes. */
  text: string;
  length: number;
  note?: string | undefined;
}

/** The labelled bits of what `inspect` read. */
export function inspectedSpans(format: Format, bytes: Uint8Array, order: Order): Span[] {
  if (isText(format))
    return charactersOf(format, order, bytes).flatMap((character) =>
      character.length ? characterSpans(format, order, bytes, character) : [],
    );
  const decoded = format.decode(bytes, { order });
  return decoded.ok ? decoded.value.spans : [];
}

const joined = (notes: Note[] = []) => notes.map(({ message }) => message).join(' ') || undefined;

/** A scale past the largest stands for up to 255 places, which would fill the panel with zeros. */
function shortDecimal(bits: bigint): string | undefined {
  const { negative, mantissa, scale } = splitDecimal(bits);
  return scale > MAX_SCALE ? `${negative ? '-' : ''}${String(mantissa)}e-${scale}` : undefined;
}

export function inspect(format: Format, bytes: Uint8Array, order: Order): Result<Inspected> {
  if (isText(format)) {
    const first = charactersOf(format, order, bytes.subarray(0, LONGEST_CHARACTER)).find(
      ({ codePoint }) => codePoint !== SHIFT,
    );
    if (!first) return fail('There is no character here.', { kind: 'short' });
    const { codePoint, offset, length, fault } = first;
    if (fault) return fail(`Invalid ${format.name}: ${fault}.`);
    return ok({
      shown: describeCodePoint(codePoint),
      text: String.fromCodePoint(codePoint),
      length: offset + length,
    });
  }
  // This path skips the spans, which cost more than the value does.
  if (isFixed(format) && bytes.length >= format.size && format.orders.includes(order)) {
    const bits = format.toBits(bytes, order);
    const text = format.lossless?.(bits) ?? format.print(bits);
    const note = joined(format.oddities?.(bits));
    const shown = (isDotnetDecimal(format) ? shortDecimal(bits) : undefined) ?? text;
    return format.family === 'time' && !text.includes('T')
      ? fail(note ?? '')
      : ok({ shown, text, length: format.size, note });
  }
  const decoded = format.decode(bytes, { order });
  if (!decoded.ok) return decoded;
  const { text, length, notes } = decoded.value;
  return ok({ shown: text, text, length, note: joined(notes) });
}

/**
 * Packed decimal (COBOL's COMP-3): two digits a byte, most significant first, ending in a sign nibble.
 * C is plus, D minus and F unsigned; A, E and B are their rarely written twins. It has one byte order.
 */
import { fromHex, toHex } from '../bytes.ts';
import { spansOf, type Field, type Format, type Span } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { fail, ok } from '../result.ts';
import { clip, count } from '../wording.ts';
import { boundedMagnitude, parseFinite } from './numeral.ts';
import { roundHalfEven, scaled } from './ratio.ts';

const MOST_DIGITS = 2 * LIMITS.variableNumberBytes - 1;
const isMinus = (nibble: string) => nibble === 'B' || nibble === 'D';

function spans(nibbles: string): Span[] {
  const fields = Array.from(nibbles, (nibble): Field =>
    nibble <= '9'
      ? { role: 'mantissa', label: 'digit', width: 4, text: nibble }
      : {
          role: 'sign',
          label: 'sign',
          width: 4,
          text: `${nibble}: ${nibble === 'F' ? 'unsigned' : isMinus(nibble) ? '−' : '+'}`,
        },
  );
  return spansOf(
    fields,
    Array.from({ length: nibbles.length / 2 }, (_, i) => i),
  );
}

export const bcd: Format = {
  id: 'bcd',
  name: 'packed BCD',
  family: 'decimal',
  about: 'COBOL’s COMP-3: two digits a byte, then a sign nibble. The decimal point is not stored.',
  orders: ['le'],
  encode(text) {
    const parsed = parseFinite(text);
    if (!parsed.ok) return parsed;
    const numeral = parsed.value;
    const places = Math.max(numeral.places, 0);
    const digits =
      places > MOST_DIGITS
        ? undefined
        : String(roundHalfEven(scaled(boundedMagnitude(numeral), 0, places)).value);
    if (digits === undefined || digits.length > MOST_DIGITS) {
      return fail(`${clip(numeral.text)} does not fit: packed BCD holds up to ${MOST_DIGITS} digits here.`, {
        kind: 'range',
      });
    }
    const nibbles = (digits.length % 2 ? '' : '0') + digits + (numeral.negative ? 'D' : 'C');
    const encoded = { bytes: fromHex(nibbles), exact: true, spans: spans(nibbles), notes: numeral.notes };
    if (places === 0) return ok(encoded);
    const message = `The point is not stored: the reader has to know that there ${places === 1 ? 'is' : 'are'} ${count(places, 'decimal place')}.`;
    return ok({ ...encoded, exact: false, loss: 'scaled', notes: [...numeral.notes, { message }] });
  },
  decode(bytes) {
    if (bytes.length === 0) return fail('Packed BCD needs 1 byte and has 0.', { offset: 0, kind: 'short' });
    const window = toHex(bytes.subarray(0, LIMITS.variableNumberBytes), '');
    const [nibbles = '', digits = '', sign = ''] = /^(\d*)([A-F]?)/.exec(window) ?? [];
    const length = nibbles.length >> 1;
    if (nibbles.length % 2)
      return fail(`Not packed BCD: the high half of byte ${length} is ${sign}, which is no digit.`, {
        offset: length,
      });
    if (!sign && length < bytes.length)
      return fail(`Packed BCD has no sign nibble within the limit of ${length} bytes.`, { offset: length });
    const notes = sign
      ? []
      : [{ message: 'There is no sign nibble, so this is plain BCD or is cut off.', offset: length - 1 }];
    return ok({
      text: (isMinus(sign) ? '-' : '') + String(BigInt(digits)),
      length,
      spans: spans(nibbles),
      notes,
    });
  },
  padLike(bytes, old) {
    // With no sign nibble, nothing says where the old field ends.
    if (!/[A-F]$/.test(toHex(old))) return undefined;
    return fromHex(toHex(bytes, '').padStart(2 * old.length, '0'));
  },
};

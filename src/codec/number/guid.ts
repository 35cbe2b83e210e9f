/**
 * A GUID is a 32-bit field, two 16-bit fields and eight bytes. RFC 9562 stores the three fields big-endian;
 * Microsoft stores them little-endian. The eight bytes are the same in both.
 */
import { fixedFormat } from '../fixed.ts';
import { PLAIN_ORDERS } from '../order.ts';
import { fail, ok } from '../result.ts';
import { quote } from '../wording.ts';

const GUID = /^(?:urn:uuid:)?[{(]?([\da-f]{8}(-?)(?:[\da-f]{4}\2){3}[\da-f]{12})[})]?$/i;
const TAIL = [8, 9, 10, 11, 12, 13, 14, 15];
const PLACES = new Map([
  ['le', [3, 2, 1, 0, 5, 4, 7, 6, ...TAIL]],
  ['be', [0, 1, 2, 3, 4, 5, 6, 7, ...TAIL]],
]);

function print(bits: bigint): string {
  return bits
    .toString(16)
    .padStart(32, '0')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export const guid = fixedFormat({
  id: 'guid',
  name: 'GUID',
  family: 'guid',
  about: 'A UUID. Little-endian is Microsoft’s order, as from Guid.ToByteArray; big-endian is the RFC’s.',
  size: 16,
  orders: PLAIN_ORDERS,
  places: (order) => PLACES.get(order),
  pack(text) {
    const digits = GUID.exec(text.trim())?.[1]?.replaceAll('-', '');
    if (digits) return ok({ bits: BigInt(`0x${digits}`), notes: [] });
    return fail(`${quote(text)} is not a GUID: that is 32 hex digits, grouped 8-4-4-4-12.`);
  },
  print,
  fields(bits) {
    const [first = '', second = '', third = '', ...rest] = print(bits).split('-');
    return [
      { role: 'value', label: 'Data1', width: 32, text: first },
      { role: 'exponent', label: 'Data2', width: 16, text: second },
      {
        role: 'scale',
        label: 'Data3',
        width: 16,
        text: `${third}, version ${parseInt(third.charAt(0), 16)}`,
      },
      { role: 'mantissa', label: 'Data4, never swapped', width: 64, text: rest.join('-') },
    ];
  },
});

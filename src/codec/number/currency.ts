/** OLE Automation's CURRENCY: a signed 64-bit count of ten-thousandths. */
import { fixedFormat } from '../fixed.ts';
import { fail, ok } from '../result.ts';
import { clip } from '../wording.ts';
import { fixedPoint, withoutTrailingZeros } from './digits.ts';
import { integerRange } from './integer.ts';
import { boundedMagnitude, parseFinite } from './numeral.ts';
import { roundHalfEven, scaled } from './ratio.ts';

const PLACES = 4;
const { min, max } = integerRange(64, true);

export const currency = fixedFormat({
  id: 'currency',
  name: 'currency',
  family: 'decimal',
  about: 'OLE Automation’s CURRENCY, as in VB and Access: an int64 that counts ten-thousandths.',
  size: 8,
  pack(text) {
    const parsed = parseFinite(text);
    if (!parsed.ok) return parsed;
    const { value, exact } = roundHalfEven(scaled(boundedMagnitude(parsed.value), 0, PLACES));
    const units = parsed.value.negative ? -value : value;
    if (units < min || units > max) {
      const range = `${fixedPoint(min, PLACES)} to ${fixedPoint(max, PLACES)}`;
      return fail(`${clip(parsed.value.text)} does not fit: currency holds ${range}.`, { kind: 'range' });
    }
    return ok({
      bits: BigInt.asUintN(64, units),
      ...(!exact && { loss: 'rounded' as const }),
      notes: parsed.value.notes,
    });
  },
  print: (bits) => withoutTrailingZeros(fixedPoint(BigInt.asIntN(64, bits), PLACES)).replace(/\.$/, ''),
  fields: (bits) => [
    { role: 'sign', label: 'sign', width: 1, text: bits > max ? '−' : '+' },
    {
      role: 'value',
      label: 'ten-thousandths',
      width: 63,
      text: `${String(BigInt.asIntN(64, bits))} ÷ 10000`,
    },
  ],
});

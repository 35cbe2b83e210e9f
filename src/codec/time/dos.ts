/** MS-DOS date and time, as in FAT and ZIP: the date in the high 16 bits and the time in the low 16. */
import { fixedFormat, type Packed } from '../fixed.ts';
import type { Role } from '../format.ts';
import { parseWhole } from '../number/numeral.ts';
import { mask } from '../number/ratio.ts';
import { fail, ok, type Result } from '../result.ts';
import { floorDivide, looksLikeDate, parseIso, SECOND } from './iso.ts';

const FIRST_YEAR = 1980;
const PARTS: { label: string; width: number; role: Role; shown: (stored: number) => number }[] = [
  { label: 'year', width: 7, role: 'exponent', shown: (years) => FIRST_YEAR + years },
  { label: 'month', width: 4, role: 'scale', shown: Number },
  { label: 'day', width: 5, role: 'mantissa', shown: Number },
  { label: 'hour', width: 5, role: 'exponent', shown: Number },
  { label: 'minute', width: 6, role: 'scale', shown: Number },
  { label: 'second ÷ 2', width: 5, role: 'mantissa', shown: (pairs) => 2 * pairs },
];

function partsOf(bits: bigint): string[] {
  let shift = 32;
  return PARTS.map(({ width, shown }) => {
    shift -= width;
    return String(shown(Number((bits >> BigInt(shift)) & mask(width)))).padStart(2, '0');
  });
}

function spell(bits: bigint): string {
  const parts = partsOf(bits);
  return `${parts.slice(0, 3).join('-')}T${parts.slice(3).join(':')}Z`;
}

function pack(text: string): Result<Packed> {
  if (!looksLikeDate(text)) {
    const raw = parseWhole(text, 'DOS time', 0n, mask(32));
    return raw.ok ? ok({ bits: raw.value.value, notes: raw.value.notes }) : raw;
  }
  const instant = parseIso(text);
  if (!instant.ok) return instant;
  const { nanoseconds, notes } = instant.value;
  const date = new Date(Number(floorDivide(nanoseconds, SECOND)) * 1000);
  const years = date.getUTCFullYear() - FIRST_YEAR;
  if (!(years >= 0 && years < 128))
    return fail(`${text.trim()} does not fit: DOS time holds the years 1980 to 2107.`, { kind: 'range' });
  const stored = [
    years,
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds() >> 1,
  ];
  const bits = PARTS.reduce((sum, { width }, i) => (sum << BigInt(width)) | BigInt(stored[i] ?? 0), 0n);
  return ok({ bits, ...(nanoseconds % (2n * SECOND) !== 0n && { loss: 'rounded' as const }), notes });
}

const isDate = (bits: bigint) => parseIso(spell(bits)).ok;

export const dosTime = fixedFormat({
  id: 'dos-time',
  name: 'DOS time',
  family: 'time',
  about:
    'The date and time of FAT and ZIP, in two-second steps. It stores no time zone, and is taken as UTC here.',
  size: 4,
  pack,
  print: (bits) => (isDate(bits) ? spell(bits) : String(bits)),
  fields(bits) {
    const parts = partsOf(bits);
    return PARTS.map(({ label, width, role }, i) => ({ label, width, role, text: parts[i] ?? '' }));
  },
  oddities: (bits) =>
    isDate(bits)
      ? []
      : [{ message: `Its fields spell ${spell(bits)}, which is no date, so the raw number is shown.` }],
});

/** Offsets as people type them: `0x1F0`, `496`, `4 KiB`, `+16`, `-0x10` and `end-4`. */
import { hexNumber } from '../bytes.ts';
import { fail, ok, type Result } from '../result.ts';
import { grouped, quote } from '../wording.ts';

const UNITS: Record<string, number> = {
  '': 1,
  k: 2 ** 10,
  m: 2 ** 20,
  g: 2 ** 30,
  t: 2 ** 40,
  kb: 1e3,
  mb: 1e6,
  gb: 1e9,
  tb: 1e12,
};

/** Digits with a hex letter or a leading zero are hex, as offsets copied from a dump are. */
function parseAmount(text: string): number {
  const [, digits, unit = ''] =
    /^((?:0|[1-9]\d*)(?:\.\d+)?)([kmgt]b?)?$/.exec(text.replace(/([kmgt])ib$/, '$1')) ?? [];
  if (digits !== undefined) return Number(digits) * (UNITS[unit] ?? NaN);
  return parseInt(/^(?:0x|\$)?([\da-f]+)[h:]?$/.exec(text)?.[1] ?? '', 16);
}

export interface OffsetBounds {
  /** All three are true offsets: the first byte's, the cursor's, and one past the last byte's. */
  start: number;
  cursor: number;
  end: number;
}

export function parseOffset(input: string, { start, cursor, end }: OffsetBounds): Result<number> {
  const text = input
    .toLowerCase()
    .replace(/[\s_,`]/g, '')
    .replaceAll('−', '-');
  const [, origin = '', rest = ''] = /^(end-|\+|-|)(.*)$/.exec(text === 'end' ? 'end-1' : text) ?? [];
  const amount = parseAmount(rest);
  if (!Number.isInteger(amount))
    return fail(`${quote(input)} is not an offset. Try 0x1F0, 496, +16, -16 or end-4.`);
  const offset =
    origin === ''
      ? amount
      : origin === 'end-'
        ? end - amount
        : origin === '+'
          ? cursor + amount
          : cursor - amount;
  const both = (value: number) => `${hexNumber(value)} (${grouped(value)})`;
  if (end === start) return fail('There are no bytes to go to.');
  if (offset < start) return fail(`That is before the first byte, at ${both(start)}.`, { kind: 'range' });
  return offset < end
    ? ok(offset)
    : fail(`That is past the end. The last byte is at ${both(end - 1)}.`, { kind: 'range' });
}

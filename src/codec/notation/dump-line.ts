/** One line of a dump: an offset, cells of digits, and perhaps a text column that can look like more cells. */
import { fail, failAt, ok, type Result } from '../result.ts';
import { quote } from '../wording.ts';
import { SIMPLE_ESCAPES } from './string.ts';

export interface DumpLine {
  /** Where the line and its cells start in the pasted text. */
  index: number;
  bodyIndex: number;
  /** The offset's digits, or `*` for a run of repeated lines. */
  offset: string;
  colon: boolean;
  body: string;
}

/** How a dump writes its cells. */
export interface CellStyle {
  radix: number;
  /** The bytes in one cell, and its digits. Decimal cells are not padded, so they have no width. */
  size: number;
  width?: number;
  littleEndian: boolean;
}

export interface LineBytes {
  bytes: number[];
  /** Whether a text column spells these bytes. */
  confirmed: boolean;
}

function cellBytes(cell: string, { radix, size, width, littleEndian }: CellStyle): number[] | undefined {
  const digits = cell.replace(/^0x|`/gi, '');
  if (width === undefined) {
    // gdb writes octal with a leading zero.
    const byte = /^0[0-7]{1,3}$/.test(digits)
      ? parseInt(digits, 8)
      : /^-?\d{1,3}$/.test(digits)
        ? Number(digits)
        : NaN;
    return byte >= -128 && byte < 256 ? [byte & 0xff] : undefined;
  }
  if (!(radix === 16 ? /^[\da-f]+$/i : radix === 8 ? /^[0-7]+$/ : /^[01]+$/).test(digits)) return undefined;
  // The last cell of a hex dump may hold fewer bytes.
  if (radix === 16 ? digits.length > width || digits.length % 2 : digits.length !== width) return undefined;
  const hex =
    radix === 16
      ? digits
      : parseInt(digits, radix)
          .toString(16)
          .padStart(2 * size, '0');
  if (hex.length > 2 * size) return undefined;
  const bytes = (hex.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  return littleEndian ? bytes.reverse() : bytes;
}

/** Spaces are ignored, since tools add them and editors trim them. So is letter case. */
function spells(column: string, bytes: number[]): boolean {
  const expected = bytes.filter((byte) => byte !== 0x20);
  const bare = column.replace(/\s/g, '');
  const shown =
    bare.length === expected.length + 2 && /^(\|.*\||>.*<)$/.test(bare) ? bare.slice(1, -1) : bare;
  if (bare === '' || shown.length !== expected.length) return false;
  return expected.every((byte, i) => {
    const character = shown.charAt(i);
    return byte > 0x20 && byte < 0x7f
      ? character.toLowerCase() === String.fromCharCode(byte).toLowerCase()
      : character === '.' || character > '~';
  });
}

export function readCells(text: string, { body, bodyIndex }: DumpLine, style: CellStyle): Result<LineBytes> {
  const bytes: number[] = [];
  // WinDbg joins the halves of a line with a hyphen.
  const cells = style.width === 2 ? body.replace(/^(\s*(?:[\da-f]{2} ){7}[\da-f]{2})-/i, '$1 ') : body;
  let end = 0;
  let beforeGap: { length: number; end: number } | undefined;
  for (const match of cells.matchAll(/\S+/g)) {
    const wideGap = match.index - end > 1 && end > 0;
    const fitsColumn = cells.length - match.index <= 2 * bytes.length + 80;
    const cell = bytes.length % style.size === 0 ? cellBytes(match[0], style) : undefined;
    if ((wideGap || !cell) && fitsColumn && spells(cells.slice(match.index), bytes))
      return ok({ bytes, confirmed: true });
    if (wideGap) beforeGap = { length: bytes.length, end };
    if (!cell) {
      // A text column that disagrees is left out, if it is no longer than a text column can be.
      const kept = /^[|>]/.test(match[0]) || !beforeGap ? { length: bytes.length, end } : beforeGap;
      const column = cells.slice(kept.end).replace(/\s/g, '');
      const isColumn =
        /^(\|.*\||>.*<)$/.test(column) ||
        (beforeGap !== undefined &&
          column.length <= kept.length &&
          (kept.length > 8 || column.length === kept.length));
      if (isColumn && kept.length > 0) return ok({ bytes: bytes.slice(0, kept.length), confirmed: false });
      return failAt(
        text,
        bodyIndex + match.index,
        `${quote(match[0])} is not a cell of this dump.${body.startsWith('\t') ? ' Print it as bytes, or in hex.' : ''}`,
      );
    }
    bytes.push(...cell);
    end = match.index + match[0].length;
  }
  return ok({ bytes, confirmed: false });
}

/** `od -c` gives each byte four columns: a character, an escape or three octal digits. */
export function readCharacterCells({ body }: DumpLine): Result<LineBytes> {
  const bytes: number[] = [];
  for (const cell of body.match(/.{1,4}/g) ?? []) {
    const [, octal, escape, character] = /^(?: ([0-3][0-7]{2})| {2}\\(.)| {3}([ -~]))$/.exec(cell) ?? [];
    const byte = octal
      ? parseInt(octal, 8)
      : escape === '0'
        ? 0
        : escape
          ? SIMPLE_ESCAPES[escape]
          : character?.charCodeAt(0);
    if (byte === undefined) return fail('These are not the cells of a character dump.');
    bytes.push(byte);
  }
  return ok({ bytes, confirmed: false });
}

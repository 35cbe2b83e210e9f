/** Unicode's landmarks, and how code points are named and shown. */
import { hexDigits } from '../bytes.ts';

export const BOM = 0xfeff;
export const REPLACEMENT = 0xfffd;
export const HIGH_SURROGATES = 0xd800;
export const LOW_SURROGATES = 0xdc00;
export const FIRST_ASTRAL = 0x10000;
export const LAST_CODE_POINT = 0x10ffff;

export const isSurrogate = (unit: number) => unit >= HIGH_SURROGATES && unit <= 0xdfff;
export const isHighSurrogate = (unit: number) => isSurrogate(unit) && unit < LOW_SURROGATES;
export const isLowSurrogate = (unit: number) => isSurrogate(unit) && unit >= LOW_SURROGATES;

export function codePointsOf(text: string): number[] {
  const codePoints: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i) ?? 0;
    codePoints.push(codePoint);
    if (codePoint >= FIRST_ASTRAL) i++;
  }
  return codePoints;
}

export function codePointLabel(codePoint: number): string {
  return `U+${hexDigits(codePoint, 4)}`;
}

/** Builds long strings without a string object for each character. */
export class TextBuilder {
  private done = '';
  private pending: number[] = [];

  add(codePoint: number): void {
    if (this.pending.push(codePoint) === 4096) this.flush();
  }

  flush(): string {
    this.done += String.fromCodePoint(...this.pending);
    this.pending = [];
    return this.done;
  }
}

const C0 =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS TAB LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US';
const run = (first: number, names: string) => names.split(' ').map((name, i) => [first + i, name] as const);
const ABBREVIATIONS = new Map([
  ...run(0, C0),
  ...run(0x7f, 'DEL'),
  ...run(0x85, 'NEL'),
  ...run(0xa0, 'NBSP'),
  ...run(0xad, 'SHY'),
  ...run(0x61c, 'ALM'),
  ...run(0x200b, 'ZWSP ZWNJ ZWJ LRM RLM'),
  ...run(0x2028, 'LS PS LRE RLE PDF LRO RLO NNBSP'),
  ...run(0x2060, 'WJ'),
  ...run(0x2066, 'LRI RLI FSI PDI'),
  ...run(0xfe0e, 'VS15 VS16'),
  ...run(BOM, 'BOM'),
]);

/** Controls, format characters, odd spaces and the like: they draw nothing, or reorder what is around them. */
const INVISIBLE =
  /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\p{Noncharacter_Code_Point}\u2800]/u;
const AROUND_INVISIBLE = new RegExp(`(${INVISIBLE.source})`, 'u');

/** A short name to draw in place of a character that cannot be seen. */
export function invisibleName(codePoint: number): string | undefined {
  if (!INVISIBLE.test(String.fromCodePoint(codePoint))) return undefined;
  return ABBREVIATIONS.get(codePoint) ?? codePointLabel(codePoint);
}

/** A character that is safe to draw alone: a mark gets a dotted circle to sit on. */
export function standalone(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  return invisibleName(codePoint) ?? (/\p{M}/u.test(character) ? `◌${character}` : character);
}

/** Such as "✈ U+2708". */
export function describeCodePoint(codePoint: number): string {
  const [shown, label] = [standalone(codePoint), codePointLabel(codePoint)];
  return shown === label ? label : `${shown} ${label}`;
}

/** Splits text into what can be drawn as it is, and the names of what cannot. */
export function visibleRuns(text: string): { text: string; invisible: boolean }[] {
  return text
    .split(AROUND_INVISIBLE)
    .map((part, i) =>
      i % 2
        ? { text: standalone(part.codePointAt(0) ?? 0), invisible: true }
        : { text: part, invisible: false },
    )
    .filter((part) => part.text !== '');
}

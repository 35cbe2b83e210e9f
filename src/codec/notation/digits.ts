/** Plain hex and binary digits, with any usual separator. */
import { fromHex } from '../bytes.ts';
import { failAt, ok, type Failure } from '../result.ts';
import { count, quote } from '../wording.ts';
import { blank, type BytesReading, type Reader } from './reading.ts';

/** The same groups of hex digits, each read as a little-endian number. */
export function swappedGroups(groups: readonly string[]): string {
  return groups.map((group) => (group.match(/../g) ?? []).reverse().join('')).join('');
}

/** Colons, hyphens and full stops part hex digits, and in these they mean something else. */
const NOT_HEX: [RegExp, string][] = [
  [
    /(?=\d\d[\d:])(?<=^[ \t]{0,80})(\d{4}-\d\d-\d\d )?[0-2]\d:[0-5]\d:[0-5]\d(?=[ \t]+[\da-f]{2}(\s|$))/im,
    'is a time of day. Remove it.',
  ],
  [/(?<![^\s,])-\d+(?![^\s,])/, 'is a negative number, and hex has no sign.'],
  [/(?<![^\s,])\d+\.\d+(?=[\s,]+\w)|(?<=\w[\s,]{1,4})\d+\.\d+(?![^\s,])/, 'is a fraction, and no byte.'],
];

export function whyNotHex(text: string): Failure | undefined {
  for (const [pattern, why] of NOT_HEX) {
    const found = pattern.exec(text);
    if (found) return failAt(text, found.index, `${quote(found[0])} ${why}`);
  }
  return undefined;
}

export const readHex: Reader = (pasted) => {
  const refusal = whyNotHex(pasted);
  if (refusal) return refusal;
  const truncated = /\.\.\. \d+ more (bytes?|items?)|(?<=[\da-f] ?)(\.\.\.|…)/i.exec(pasted);
  if (truncated)
    return failAt(
      pasted,
      truncated.index,
      'the tool that printed this left some bytes out. Print all of them, for instance as Base64.',
    );
  const text = blank(pasted, /^\s*<(Buffer)?|>(?=\s*$)/g);
  const groups: string[] = [];
  let odd: RegExpExecArray | undefined;
  let prefixed = false;
  for (const match of text.matchAll(/[^\s,:;._|-]+/g)) {
    const [, prefix = '', body = ''] = /^(0x|\\x|\$|&h|#)?(.*?)h?$/i.exec(match[0]) ?? [];
    const digits = prefix ? body.replace(/0x/gi, '') : body;
    const bad = digits === '' ? 0 : digits.search(/[^\da-f]/i);
    if (bad >= 0) {
      const culprit = digits ? String.fromCodePoint(digits.codePointAt(bad) ?? 0) : match[0];
      return failAt(
        text,
        match.index + (digits ? match[0].indexOf(culprit, prefix.length) : 0),
        `${quote(culprit)} is not a hex digit.`,
      );
    }
    if (digits.length % 2) odd ??= match;
    prefixed ||= prefix !== '';
    groups.push(digits);
  }
  if (groups.length === 0) return failAt(text, pasted.search(/\S/), 'there are no hex digits here.');
  // A missing zero is safe to supply only where each group is one byte, or the whole is one number.
  const unpadded =
    (groups.length > 1 && groups.every((group) => group.length <= 2)) || (groups.length === 1 && prefixed);
  if (odd && !unpadded)
    return failAt(text, odd.index, `${quote(odd[0])} has an odd count of hex digits, and a byte takes two.`);
  const whole = groups.map((group) => (group.length % 2 ? `0${group}` : group));
  const notes =
    odd && !prefixed ? [{ message: 'Each single digit is taken as one byte, with a zero before it.' }] : [];
  const readings: BytesReading[] = [{ id: 'hex', notation: 'hex', bytes: fromHex(whole.join('')), notes }];
  const width = whole[0]?.length ?? 0;
  if (
    (prefixed || groups.length > 1) &&
    [4, 8, 16].includes(width) &&
    whole.every((group) => group.length === width)
  ) {
    readings.push({
      id: 'words',
      notation: `little-endian words of ${count(width / 2, 'byte')}`,
      bytes: fromHex(swappedGroups(whole)),
    });
  }
  return ok(readings);
};

/** One prefix for all the groups, as in 0b1010 1010. */
const ONE_BINARY_NUMBER = /^\s*0b(?=[01]{4}[01\s_]*$)/i;

/** Its first group would pass for the offset of a dump, so it is tried before those. */
export const readBinaryNumber: Reader = (text) =>
  ONE_BINARY_NUMBER.test(text) ? readBinary(text) : undefined;

export const readBinary: Reader = (text) => {
  if (/[^01b\s,_]/i.test(text)) return undefined;
  const groups = text
    .replace(ONE_BINARY_NUMBER, '')
    .replaceAll('_', '')
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((group) => group.replace(/^0b(?=[01]{8})/i, ''));
  const isBits = (group: string) => /^[01]+$/.test(group) && (group.length % 8 === 0 || group.length === 4);
  const bits = groups.join('');
  if (groups.length === 0 || !groups.every(isBits) || bits.length % 8) return undefined;
  const bytes = new Uint8Array(bits.length / 8).map((_, i) => parseInt(bits.slice(8 * i, 8 * i + 8), 2));
  const hex = readHex(text);
  const binary = { id: 'binary', notation: 'binary', bytes };
  // Groups of four are how xxd prints hex, and 00000001 alone is more often a 32-bit number.
  const likelyHex =
    hex?.ok &&
    !/0b/i.test(text) &&
    (groups.some((group) => group.length === 4) ||
      (groups.length === 1 && bits.replaceAll('0', '').length < 2));
  return ok(likelyHex ? [...hex.value, binary] : [binary]);
};

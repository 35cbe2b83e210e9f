/**
 * UTF-16 and UTF-32, whose code units have a byte order. UTF-16 writes a code point past U+FFFF as two
 * surrogates: 0x10000 is taken off, and each holds ten of the twenty bits that are left.
 */
import type { Bytes } from '../bytes.ts';
import { places, type Order } from '../order.ts';
import {
  FIRST_ASTRAL,
  HIGH_SURROGATES,
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
  LAST_CODE_POINT,
  LOW_SURROGATES,
  REPLACEMENT,
} from './code-points.ts';
import { textFormat, type Scanner } from './text-format.ts';
import { withoutLoneSurrogates } from './utf8.ts';

function unitReader(size: number, order: Order): (bytes: Uint8Array, at: number) => number {
  const offsets = places(size, order) ?? [];
  return (bytes, at) => {
    let unit = 0;
    for (const offset of offsets) unit = unit * 256 + (bytes[at + offset] ?? 0);
    return unit;
  };
}

function write16(text: string, order: Order): Bytes {
  const [high = 0, low = 0] = places(2, order) ?? [];
  const bytes = new Uint8Array(2 * text.length);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    bytes[2 * i + high] = unit >> 8;
    bytes[2 * i + low] = unit;
  }
  return bytes;
}

function write32(text: string, order: Order): Bytes {
  // The top byte of a code point is always zero.
  const [, high = 0, middle = 0, low = 0] = places(4, order) ?? [];
  const bytes = new Uint8Array(4 * text.length);
  let at = 0;
  for (let i = 0; i < text.length; i++, at += 4) {
    const codePoint = text.codePointAt(i) ?? 0;
    bytes[at + high] = codePoint >> 16;
    bytes[at + middle] = codePoint >> 8;
    bytes[at + low] = codePoint;
    if (codePoint >= FIRST_ASTRAL) i++;
  }
  return at < bytes.length ? bytes.slice(0, at) : bytes;
}

function scanner16(order: Order): Scanner {
  const unitAt = unitReader(2, order);
  return (bytes, visit, final) => {
    let at = 0;
    while (at < bytes.length) {
      const left = bytes.length - at;
      const unit = unitAt(bytes, at);
      if (left < (isHighSurrogate(unit) ? 4 : 2)) {
        if (!final) return at;
        visit(at, left, REPLACEMENT, left === 1 ? 'odd length' : left === 2 ? 'lone surrogate' : 'cut off');
        return bytes.length;
      }
      const next = isHighSurrogate(unit) ? unitAt(bytes, at + 2) : 0;
      if (isLowSurrogate(next))
        visit(at, 4, FIRST_ASTRAL + ((unit - HIGH_SURROGATES) << 10) + (next - LOW_SURROGATES));
      else if (isSurrogate(unit)) visit(at, 2, REPLACEMENT, 'lone surrogate');
      else visit(at, 2, unit);
      at += isLowSurrogate(next) ? 4 : 2;
    }
    return at;
  };
}

function scanner32(order: Order): Scanner {
  const unitAt = unitReader(4, order);
  return (bytes, visit, final) => {
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4) {
      const unit = unitAt(bytes, at);
      const fault =
        unit > LAST_CODE_POINT ? 'beyond U+10FFFF' : isSurrogate(unit) ? 'lone surrogate' : undefined;
      visit(at, 4, fault ? REPLACEMENT : unit, fault);
    }
    if (!final || at === bytes.length) return at;
    visit(at, bytes.length - at, REPLACEMENT, 'cut off');
    return bytes.length;
  };
}

export const utf16 = textFormat({
  id: 'utf-16',
  name: 'UTF-16',
  about: 'One or two 16-bit units a character. Windows calls its little-endian form “Unicode”.',
  unit: 2,
  unicode: true,
  scanner: scanner16,
  write: (text, order) => ({ bytes: write16(text, order), missing: [] }),
});

export const utf32 = textFormat({
  id: 'utf-32',
  name: 'UTF-32',
  about: 'Each code point as one 32-bit number.',
  unit: 4,
  unicode: true,
  scanner: scanner32,
  write(input, order) {
    const { text, missing } = withoutLoneSurrogates(input);
    return { bytes: write32(text, order), missing };
  },
});

import { expect, test } from 'vitest';
import { parseOffset } from '../../src/codec/notation/offset.ts';
import { error, value } from '../cases.ts';

const bounds = { start: 16, cursor: 100, end: 2 ** 36 };

test.each([
  ['0x1F0', 496],
  ['496', 496],
  ['1f0', 496],
  ['1F0h', 496],
  ['000001f0:', 496],
  ['00000100', 256],
  ['1,000', 1000],
  ['4 KiB', 4096],
  ['1.5k', 1536],
  ['2 MB', 2e6],
  ['+16', 116],
  ['-0x10', 84],
  ['end', 2 ** 36 - 1],
  ['end - 4', 2 ** 36 - 4],
])('%s is %i', (text, offset) => expect(value(parseOffset(text, bounds))).toBe(offset));

test.each([
  ['', /not an offset/],
  ['12q', /not an offset/],
  ['1.5', /not an offset/],
  ['15', /before the first byte/],
  ['64GiB', /past the end/],
])('%j is refused', (text, message) => expect(error(parseOffset(text, bounds)).message).toMatch(message));

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integers } from '../../src/codec/number/integer.ts';
import { loadFormat } from '../../src/index.ts';
import { bytes, error, forAll, hex, value } from '../cases.ts';

test('integers agree with Buffer in both orders', () =>
  forAll(
    [
      fc.constantFrom(...integers.filter(({ size }) => size <= 8)),
      fc.uint8Array({ minLength: 8, maxLength: 8 }),
      fc.constantFrom('le', 'be'),
    ],
    (format, random, order) => {
      const buffer = Buffer.from(random.subarray(0, format.size));
      const type = `${format.signed ? '' : 'U'}Int`;
      const text = String(
        format.size === 8
          ? buffer[`readBig${type}64${order.toUpperCase()}`]()
          : buffer[`read${type}${order.toUpperCase()}`](0, format.size),
      );
      expect(value(format.decode(random, { order }))).toMatchObject({ text, length: format.size });
      expect(hex(value(format.encode(text, { order })).bytes)).toBe(hex(buffer));
    },
  ));

test.each(integers)('$id takes both ends of its range and refuses one past each', (format) => {
  const width = BigInt(8 * format.size);
  const [min, max] = format.signed
    ? [-(2n ** (width - 1n)), 2n ** (width - 1n) - 1n]
    : [0n, 2n ** width - 1n];
  for (const end of [min, max])
    expect(value(format.decode(value(format.encode(String(end))).bytes)).text).toBe(String(end));
  for (const past of [min - 1n, max + 1n, '1e999999999'])
    expect(error(format.encode(String(past))).message).toMatch(/does not fit/);
});

test.each([
  ['i8', '-1', 'le', 'ff'],
  ['i16', '-257', 'le', 'fffe'],
  ['u64', '72623859790382856', 'cdab', '0708050603040102'],
  ['u64', '72623859790382856', 'badc', '0201040306050807'],
  // From the DWARF 5 standard, section 7.6, and the Protocol Buffers encoding guide.
  ['uleb128', '12857', 'le', 'b964'],
  ['uleb128', '128', 'le', '8001'],
  ['sleb128', '127', 'le', 'ff00'],
  ['sleb128', '-128', 'le', '807f'],
  ['sleb128', '-129', 'le', 'ff7e'],
  ['zigzag', '-2', 'le', '03'],
  ['zigzag', '-2147483648', 'le', 'ffffffff0f'],
  // From Python's uuid module: bytes_le and bytes.
  ['guid', '00112233-4455-6677-8899-aabbccddeeff', 'le', '33221100554477668899aabbccddeeff'],
  ['guid', '00112233-4455-6677-8899-aabbccddeeff', 'be', '00112233445566778899aabbccddeeff'],
])('%s %s in %s is %s', async (id, text, order, digits) => {
  const format = await loadFormat(id);
  expect(hex(value(format.encode(text, { order })).bytes)).toBe(digits);
  expect(value(format.decode(bytes(`${digits}00`), { order }))).toMatchObject({
    text,
    length: digits.length / 2,
  });
});

test('a varint that is cut off or overlong says so', async () => {
  const format = await loadFormat('uleb128');
  expect(error(format.decode(bytes('8080'))).message).toMatch(/cut off/);
  expect(value(format.decode(bytes('8100'))).notes[0].message).toMatch(/Overlong/);
});

test('nothing is rounded, wrapped or guessed', async () => {
  const format = await loadFormat('u24');
  expect(error(format.encode('1.5')).message).toBe('1.5 is not a whole number.');
  expect(error(format.encode('1e-999999999')).message).toMatch(/not a whole number/);
  expect(error(format.encode('12x4'))).toMatchObject({
    offset: 2,
    message: expect.stringMatching(/character 3/),
  });
  expect(error(format.encode('1', { order: 'cdab' })).message).toMatch(/no word-swapped order/);
  await expect(loadFormat('u7')).rejects.toThrow('There is no format “u7”.');
});

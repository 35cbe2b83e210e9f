import { expect, test } from 'vitest';
import { numberReadings } from '../../src/codec/number/literal.ts';
import { f64 } from '../../src/codec/number/float.ts';
import { loadFormat, parseLiteral } from '../../src/index.ts';
import { error, hex, value, vectors } from '../cases.ts';

/** Mono 6.8 repeats the digit after a separator in a decimal literal: it compiles 1_0 to 100. C# says 10. */
const CORRECTED = { '1_000_000': '40420f00' };

test('literals have the types and bytes that the C# compiler gives', async () => {
  for (const { text, format, le } of vectors('literals')) {
    const literal = value(parseLiteral(text));
    expect([text, literal.format, hex(value((await loadFormat(format)).encode(literal.text)).bytes)]).toEqual(
      [text, format, CORRECTED[text] ?? le],
    );
  }
});

test.each([
  '18446744073709551616',
  '1e39f',
  '1e400',
  '1e29m',
  '1.5u',
  '-1ul',
  '10ff',
  '',
  '1__',
  '10 20 30',
  '1,23,4',
])('%j is no literal', (text) => {
  expect(error(parseLiteral(text)).message).toMatch(/C#|number/);
});

test.each([
  ['  − 1.5 ', '-1.5'],
  ['1,234.5', '1234.5'],
  ['1.234,5', '1234.5'],
  ['1,5', '1.5'],
  ['0,125', '0.125'],
  ['1.234.567', '1234567'],
  ['1\u202F234,5', '1234.5'],
  ["1'234", '1234'],
  ['12,34,567', '1234567'],
  ['1.234', '1.234'],
  ['0o17', '15'],
  ['0B1_01', '5'],
  ['+1E3', '1000'],
  ['0x.8p0', '0.5'],
  ['-INF', '-Infinity'],
  ['nan', 'NaN'],
  ['5.', '5'],
  ['\uFEFF7\r\n', '7'],
])('%j is %s', (text, expected) => {
  expect(value(f64.decode(value(f64.encode(text)).bytes)).text).toBe(expected);
});

test.each([
  [
    '1,234',
    [
      ['1234', 'i32'],
      ['1.234', 'f64'],
    ],
  ],
  [
    '017',
    [
      ['017', 'i32'],
      ['15', 'i32'],
    ],
  ],
  [
    '10D',
    [
      ['10', 'f64'],
      ['10', 'decimal'],
    ],
  ],
  ['10@', [['10', 'decimal']]],
  ['1.5!', [['1.5', 'f32']]],
  ['7US', [['7', 'u16']]],
  ['&HFFFFFFFF', [['-1', 'i32']]],
  ['&H8000S', [['-32768', 'i16']]],
  ['-5u', [['-5', 'i64']]],
])('%s can be read as %j', (text, expected) => {
  expect(value(numberReadings(text)).map((reading) => [reading.text, value(reading.literal).format])).toEqual(
    expected,
  );
});

test('the library states how it read an ambiguous number', () => {
  expect(value(f64.encode('1,234')).notes[0].message).toMatch(/Read as 1234.*1\.234/);
  expect(value(f64.encode('017')).notes[0].message).toMatch(/octal/);
});

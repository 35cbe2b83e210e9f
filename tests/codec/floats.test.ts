import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactText, hexFloatText } from '../../src/codec/number/float-text.ts';
import { f32, f64, floats } from '../../src/codec/number/float.ts';
import { loadFormat } from '../../src/index.ts';
import { bytes, error, forAll, hex, value, vectors } from '../cases.ts';

const be = { order: 'be' };
const encode = async (id, text) => value((await loadFormat(id)).encode(text, be));
const decode = async (id, digits, options = be) =>
  value((await loadFormat(id)).decode(bytes(digits), options));

/** Sign, significant digits and power of ten, so that two spellings of one number compare equal. */
function normal(text) {
  const [, sign, high, low = '', power = '0'] = /^(-?)(\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/.exec(text);
  const digits = (high + low).replace(/^0+/, '');
  return digits === ''
    ? `${sign}0`
    : `${sign}${digits.replace(/0+$/, '')}e${Number(power) - low.length + digits.length}`;
}

test('encoding agrees with MPFR', async () => {
  for (const { format, text, be: bits, exact } of vectors('float-encode')) {
    const encoded = await encode(format, text);
    expect([format, text, hex(encoded.bytes), encoded.exact]).toEqual([format, text, bits, exact]);
  }
});

test('decoding gives the shortest digits that NumPy gives, or a whole number in full', async () => {
  for (const { format, be: bits, shortest } of vectors('float-decode')) {
    const { text } = await decode(format, bits);
    if (/^-?\d+$/.test(text))
      expect(await encode(format, text)).toMatchObject({ bytes: bytes(bits), exact: true });
    else expect([bits, normal(text)]).toEqual([bits, normal(shortest)]);
  }
});

test.each(['f16', 'bf16', 'f8e4m3', 'f8e5m2'])(
  'every %s but NaN survives a round trip through text',
  async (id) => {
    const format = await loadFormat(id);
    const lost = [];
    for (let bits = 0n; bits < 1n << BigInt(8 * format.size); bits++) {
      const text = format.print(bits);
      if (value(format.pack(text === 'NaN' ? (format.lossless(bits) ?? text) : text)).bits !== bits)
        lost.push(bits);
    }
    expect(lost).toEqual([]);
  },
);

test('doubles agree with the JavaScript engine both ways', () =>
  forAll(
    [fc.double({ noNaN: true, noDefaultInfinity: true })],
    (number) => {
      const buffer = Buffer.alloc(8);
      buffer.writeDoubleLE(number);
      const text = Object.is(number, -0) ? '-0' : String(number);
      expect(hex(value(f64.encode(text)).bytes)).toBe(hex(buffer));
      expect(normal(value(f64.decode(buffer)).text)).toBe(normal(text));
    },
    2000,
  ));

test('the shortest, exact and hex spellings of every format read back to the same bits', () =>
  forAll([fc.constantFrom(...floats), fc.uint8Array({ minLength: 16, maxLength: 16 })], (format, random) => {
    const first = format.print(format.toBits(random, 'le'));
    fc.pre(first !== 'NaN');
    const { bits } = value(format.pack(first));
    expect(format.print(bits)).toBe(first);
    for (const text of [exactText(format.shape, bits), hexFloatText(format.shape, bits)]) {
      expect(value(format.pack(text))).toEqual({ bits, notes: [] });
    }
  }));

describe('inputs that other tools got wrong', () => {
  test('12.34 as f32', () => expect(hex(value(f32.encode('12.34')).bytes)).toBe('a4704541'));

  test.each([
    ['f16', '0.499994', '0.5'],
    ['f16', '7.9999999', '8'],
    ['bf16', '0.2691408770292272', '0.26953125'],
  ])('%s stores %s as %s', async (id, text, stored) => {
    const format = await loadFormat(id);
    expect(exactText(format.shape, value(format.pack(text)).bits)).toBe(stored);
  });

  test.each([
    ['cdab', '077a429b'],
    ['badc', '9b427a07'],
    ['be', '429b077a'],
    ['le', '7a079b42'],
  ])('77.5146 in %s order', async (order, digits) => {
    expect((await decode('f32', digits, { order })).text).toBe('77.5146');
    expect(hex(value(f32.encode('77.5146', { order })).bytes)).toBe(digits);
  });
});

test.each([
  ['f32', '7f800001', 'NaN', /signalling NaN, payload 0x1/],
  ['f32', 'ffc00005', 'NaN', /quiet NaN, payload 0x5/],
  ['f32', '00000001', '1e-45', /Subnormal/],
  ['f32', '80000000', '-0', /Negative zero/],
  ['f8e4m3', '7f', 'NaN', /Not a number/],
  ['f80', '7fff0000000000000000', 'Infinity', /pseudo-infinity/],
  ['f80', '7fff4000000000000000', 'NaN', /pseudo-NaN/],
  ['f80', '40004000000000000000', '1', /unnormal/],
  ['f80', '40000000000000000000', '0', /pseudo-zero/],
  ['f80', '00008000000000000000', '3.3621031431120935063e-4932', /pseudo-denormal/],
])('%s %s is %s, with a note', async (id, digits, text, note) => {
  const decoded = await decode(id, digits);
  expect(decoded.text).toBe(text);
  expect(decoded.notes[0].message).toMatch(note);
});

test.each([
  ['f32', '1e999999999', '7f800000', 'overflow'],
  ['f128', '-1e-999999999999999999999', '80000000000000000000000000000000', 'underflow'],
  ['f16', '65519.999', '7bff', 'rounded'],
  ['f16', '65520', '7c00', 'overflow'],
  ['f8e4m3', '464', '7e', 'rounded'],
  ['f8e4m3', '465', '7f', 'overflow'],
  ['f8e4m3', '-inf', 'ff', 'overflow'],
  ['f64', `1${'0'.repeat(100_000)}e-100000`, '3ff0000000000000', undefined],
  ['f64', '0e999999999', '0000000000000000', undefined],
  ['f64', '0x1.8p1', '4008000000000000', undefined],
  ['f80', 'inf', '7fff8000000000000000', undefined],
  ['f80', 'NaN', '7fffc000000000000000', undefined],
])('the edges of the range, case %#', async (id, text, digits, loss) => {
  const encoded = await encode(id, text);
  expect([hex(encoded.bytes), encoded.loss, encoded.exact]).toEqual([digits, loss, !loss]);
});

test('E4M3 names both conventions for overflow', async () => {
  expect((await encode('f8e4m3', '1000')).notes[0].message).toMatch(/NaN.*saturates to 448/);
});

test('spans follow the bits through the byte order', () => {
  const [sign, exponent] = value(f32.encode('1')).spans;
  expect(sign).toMatchObject({ role: 'sign', offset: 3, length: 1, bits: [24] });
  expect(exponent).toMatchObject({
    role: 'exponent',
    offset: 2,
    length: 2,
    bits: [25, 26, 27, 28, 29, 30, 31, 16],
  });
});

test('too few bytes and an unknown order are named', () => {
  expect(error(f64.decode(bytes('000000'))).message).toBe('float64 needs 8 bytes and has 3.');
  expect(error(f64.encode('1', { order: 'middle' })).message).toMatch(/“middle” is not a byte order/);
});

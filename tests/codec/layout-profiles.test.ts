import { describe, expect, test } from 'vitest';
import { readLayout, writeLayout } from '../../src/index.ts';
import { bytes, error, hex, sample, value, vectors } from '../cases.ts';

const sourceOf = (fields) =>
  fields
    .map(({ type, value: given }, i) => `${type} f${i}${Array.isArray(given) ? `[${given.length}]` : ''};`)
    .join(' ');
const named = (list, prefix = 'f') => Object.fromEntries(list.map((item, i) => [prefix + i, item]));
const write = async (...inputs) => hex(value(await writeLayout(...inputs)).bytes);
const read = async (...inputs) => value(await readLayout(...inputs));

/** Floats compare by value, since 28.0 and 28 are one number. */
const comparable = (given, round = Number) =>
  JSON.parse(
    JSON.stringify(given, (_, item) =>
      typeof item === 'string' &&
      /^-?[\d.]+(e[+-]?\d+)?$/.test(item) &&
      (round !== Number || /[.e]/.test(item))
        ? String(round(item))
        : item,
    ),
  );

test('streams agree with wxWidgets, Java, .NET and xdrlib, both ways', async () => {
  for (const { options, fields, hex: expected, lossy } of vectors('streams')) {
    const written = value(
      await writeLayout(sourceOf(fields), named(fields.map((field) => field.value)), options),
    );
    expect([fields, hex(written.bytes), written.notes.length > 0]).toEqual([
      fields,
      expected,
      Boolean(lossy),
    ]);
    if (lossy) continue;
    const { values, notes } = await read(sourceOf(fields), bytes(expected), options);
    fields.forEach(({ type, value: given }, i) => {
      const same = (item) =>
        type === 'f32' ? comparable(item, Math.fround) : type === 'f64' ? comparable(item, parseFloat) : item;
      expect(same(values[`f${i}`])).toEqual(same(given));
    });
    expect(notes).toEqual([]);
  }
});

test('C structs agree with GCC on three ABIs, both ways', async () => {
  for (const { source, values, hex: byProfile } of vectors('c-structs')) {
    for (const [profile, expected] of Object.entries(byProfile)) {
      expect([source, profile, await write(source, values, { profile })]).toEqual([
        source,
        profile,
        expected,
      ]);
      expect((await read(source, bytes(expected), { profile })).values).toEqual(comparable(values));
    }
  }
});

test('unions, attributes, unnamed bit-fields, pointers and long double agree with GCC', async () => {
  for (const { source, values, hex: byProfile } of vectors('c-structs-extended')) {
    for (const [profile, expected] of Object.entries(byProfile))
      expect([source, profile, await write(source, values, { profile })]).toEqual([
        source,
        profile,
        expected,
      ]);
  }
});

test('a header is taken as it is pasted', async () => {
  const header = `#ifndef PACKET_H
    #define PACKET_H
    #include <stdint.h>
    #ifdef __cplusplus
    extern "C" {
    #endif
    #define NAME_LENGTH (2 + 1) /* with its NUL */
    #define MAX(a, b) ((a) > (b) ? (a) : (b))
    typedef enum { IDLE, BUSY = 1 << 2 } state_t;
    typedef struct packet {
    #if __BYTE_ORDER == __BIG_ENDIAN
      uint8_t high : 4, low : 4;
    #else
      uint8_t low : 4, high : 4;
    #endif
      const char name[NAME_LENGTH];
      state_t state;
      FILE *log;
      void (*done)(struct packet *);
    } packet_t, *packet_p;
    int send_packet(const packet_t *packet);
    #endif`;
  const values = { low: '1', high: '2', name: 'ab', state: '4', log: '0', done: '0' };
  expect(await write(header, { ...values, state: 'BUSY' }, { profile: 'c-x86' })).toBe(
    '21616200040000000000000000000000',
  );
  expect(
    (await read(header, bytes(`2161620004000000${'00'.repeat(16)}`), { profile: 'c-x64' })).values,
  ).toEqual(values);
});

test('format strings agree with Python’s struct, both ways', async () => {
  for (const { source, values, hex: expected } of vectors('python-struct')) {
    expect([source, await write(source, named(values, 'v'))]).toEqual([source, expected]);
    expect(await write(source, (await read(source, bytes(expected))).values)).toBe(expected);
  }
});

// From CPython 3.11.
test.each([
  ['<5s3pc', ['ab', 'x', 'Z'], '61620000000178005a'],
  ['2s2p', ['abc', 'abc'], '61620161'],
  ['"@b 0l"', ['1'], '0100000000000000'],
  ['>0sB', ['', '1'], '01'],
])('struct.pack(%s) of %j', async (source, values, expected) =>
  expect(await write(source, named(values, 'v'))).toBe(expected),
);

test('s and p read without their padding and count', async () => {
  expect((await read('<5s3p', bytes('6162000000 017800'))).values).toEqual({ v0: 'ab', v1: 'x' });
});

test('wx-record.dat is what wxWidgets wrote', async () => {
  const source = 'u8 a = 7; u16 b = 513; u32 c = 305419896; double d = 10.1; string e = "Gate 4 ✈";';
  expect(await write(source, {}, { profile: 'wx' })).toBe(hex(sample('wx-record.dat')));
  expect((await read(source, sample('wx-record.dat'), { profile: 'wx' })).values).toEqual({
    a: '7',
    b: '513',
    c: '305419896',
    d: '10.1',
    e: 'Gate 4 ✈',
  });
});

// From wxWidgets 3.2.2.
test.each([
  ['f64 a = -inf;', {}, 'ffff0000000000000000', undefined],
  ['f64 a = 5e-324;', {}, '3bcd8000000000000000', undefined],
  ['string a = "a✈b";', { encoding: 'windows-1251' }, '00000000', /U\+2708.*empty string/],
])('wxDataOutputStream writes %s', async (source, options, expected, note) => {
  const written = value(await writeLayout(source, {}, { profile: 'wx', ...options }));
  expect([hex(written.bytes), written.notes[0]?.message]).toEqual([
    expected,
    note && expect.stringMatching(note),
  ]);
});

test('Java refuses a string past 65,535 bytes, and .NET counts in groups of seven bits', async () => {
  expect(
    error(await writeLayout('string s;', { s: '✈'.repeat(21_846) }, { profile: 'java' })).message,
  ).toMatch(/65,535 bytes/);
  expect(await write('string s; char c = "é";', { s: 'a'.repeat(300) }, { profile: 'dotnet' })).toMatch(
    /^ac02(61){300}c3a9$/,
  );
  expect(await write('char c = "✈"; long n = 1; byte b = -1;', {}, { profile: 'java' })).toBe(
    '27080000000000000001ff',
  );
});

test('literals mean what they mean in Java', async () => {
  expect(await write('int magic = 0xCAFEBABE; double a = 0.1f;', {}, { profile: 'java' })).toBe(
    'cafebabe3fb99999a0000000',
  );
});

test('XDR widens small integers and pads opaque data', async () => {
  expect(await write('i8 a = -2; bytes b[3] = "010203"; bytes(u32) c = "04";', {}, { profile: 'xdr' })).toBe(
    'fffffffe010203000000000104000000',
  );
});

describe('wx-text', () => {
  const readText = (source, text, options) =>
    read(source, Buffer.from(text, 'latin1'), { profile: 'wx-text', ...options });

  test('reading agrees with wxTextInputStream', async () => {
    for (const { options, text, types, values } of vectors('wx-text-read')) {
      const result = await read(sourceOf(types.map((type) => ({ type }))), Buffer.from(text), options);
      expect([text, result.values]).toEqual([text, comparable(named(values))]);
    }
  });

  test('writing agrees with wxTextOutputStream', async () => {
    for (const { options, fields, hex: expected } of vectors('wx-text-write')) {
      expect(await write(sourceOf(fields), named(fields.map((field) => field.value)), options)).toBe(
        expected,
      );
    }
  });

  // From wxWidgets 3.2.2 on x86-64 Linux.
  test.each([
    ['u32', '12x x -1 99999999999999999999 4294967297', ['12', '0', '4294967295', '4294967295', '1']],
    [
      'u64',
      '12x -1 99999999999999999999 -99999999999999999999 +5',
      ['0', '18446744073709551615', '0', '0', '5'],
    ],
    ['i64', '12x -1 9223372036854775808', ['0', '-1', '0']],
    ['i32', '99999999999999999999 -99999999999999999999', ['-1', '0']],
    [
      'f64',
      '1,5 1e 0x1p4 inf nan .5x x 1e999 1_0',
      ['1', '1', '16', 'Infinity', 'NaN', '0.5', '0', 'Infinity', '1'],
    ],
    ['line', 'a\nb\n', ['a', 'b', '']],
    ['line', 'a\r\nb\r\n', ['a', 'b', '']],
    ['line', 'a\rb\r', ['a', 'b']],
    ['word', 'a b \n', ['a', 'b', '']],
    ['word', 'a\0b c', ['a', 'b', 'c']],
    ['word', 'caf\xe9 ok', ['café', 'ok']],
    ['word', '\xff\xfe1\x002\0 \0a\0', ['12', 'a']],
    ['char', 'a\r\n\xc3\xa9', ['a', '\r', '\n', 'é', '']],
  ])('each %s of %j until the end', async (type, text, items) =>
    expect((await readText(`${type} items[];`, text)).values).toEqual({ items }),
  );

  test('what the real reader hides gets a note', async () => {
    const { values, notes } = await readText('u8 a; u8 b; u8 c;', '300 abc');
    expect(values).toEqual({ a: '44', b: '0', c: '0' });
    expect(notes.map(({ message }) => message)).toEqual(
      [/wraps it to 44/, /“abc” is not a number/, /has ended/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    );
  });
});

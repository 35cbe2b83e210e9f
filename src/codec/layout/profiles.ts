/** Writer profiles: how each library or compiler lays a record out. They are data for the one engine. */
import type { Order } from '../order.ts';
import type { LineEnding } from '../text/line-endings.ts';

export interface Abi {
  /** No number of up to eight bytes is aligned to more than this. */
  wordAlign: number;
  longDouble: { size: number; align: number };
  /** Whether bit-fields of types with different sizes never share a unit. */
  microsoftBitFields: boolean;
  macros: string[];
}

export interface Profile {
  id: string;
  name: string;
  about: string;
  order: Order;
  /** Whether the writer has no choice of order, or of encoding. */
  fixedOrder?: boolean;
  modifiedUtf8?: boolean;
  /** What frames a `string`: a count of this format before it, a zero after it, or separators. */
  string: 'u16' | 'u32' | 'uleb128' | 'zero' | 'word';
  /** `char` is a byte unless it is a UTF-16 code unit, or one character in the stream's encoding. */
  char?: 'unit' | 'encoded';
  /** The formats behind type names that differ from one language or machine to the next. */
  names?: Record<string, string>;
  /** Present where fields are aligned. */
  abi?: Abi;
  /** Every item takes a multiple of this many bytes. */
  block?: number;
  extendedFloats?: boolean;
  /** Whether a string that the encoding cannot hold is written as an empty one. */
  dropsStrings?: boolean;
  textual?: boolean;
}

export interface LayoutOptions {
  profile?: string | undefined;
  order?: Order | undefined;
  encoding?: string | undefined;
  /** These three are for `wx-text`. */
  base?: number | undefined;
  separators?: string | undefined;
  eol?: keyof typeof EOLS | undefined;
  /** Where reading starts. */
  offset?: number | undefined;
  /** The true offset of the data's first byte, when it is part of something larger. Messages count from it. */
  origin?: number | undefined;
}

export const EOLS = { unix: 'lf', dos: 'crlf', mac: 'cr' } as const satisfies Record<string, LineEnding>;

const LP64 = { long: 'i64', pointer: 'u64', wchar_t: 'i32' };
const WX = { order: 'le', string: 'u32', dropsStrings: true } as const;
const C = { order: 'le', string: 'zero' } as const;
const LINUX = ['__GNUC__', '__linux__'];

export const C_X64: Profile = {
  ...C,
  id: 'c-x64',
  name: 'C, x86-64',
  about: 'GCC and Clang on x86-64 Linux and macOS.',
  names: LP64,
  abi: {
    wordAlign: 8,
    longDouble: { size: 16, align: 16 },
    microsoftBitFields: false,
    macros: [...LINUX, '__x86_64__', '__LP64__'],
  },
};

export const PROFILES: readonly Profile[] = [
  { id: 'packed', name: 'Packed', about: 'No padding, in either byte order.', order: 'le', string: 'u32' },
  {
    ...WX,
    id: 'wx',
    name: 'wxWidgets',
    about: 'wxDataOutputStream: floats are 80-bit and big-endian.',
    extendedFloats: true,
  },
  { ...WX, id: 'wx-basic', name: 'wxWidgets, basic', about: 'wxDataOutputStream after UseBasicPrecisions.' },
  {
    ...WX,
    id: 'wx-text',
    name: 'wxWidgets text',
    about: 'wxTextInputStream and wxTextOutputStream.',
    string: 'word',
    textual: true,
    fixedOrder: true,
  },
  {
    id: 'java',
    name: 'Java',
    about: 'DataOutputStream: big-endian, with modified UTF-8.',
    order: 'be',
    fixedOrder: true,
    string: 'u16',
    modifiedUtf8: true,
    char: 'unit',
    names: { long: 'i64', byte: 'i8' },
  },
  {
    id: 'dotnet',
    name: '.NET',
    about: 'BinaryWriter: little-endian, with 7-bit string lengths.',
    order: 'le',
    fixedOrder: true,
    string: 'uleb128',
    char: 'encoded',
    names: { long: 'i64' },
  },
  {
    id: 'xdr',
    name: 'XDR',
    about: 'RFC 1014: big-endian, in blocks of four bytes.',
    order: 'be',
    fixedOrder: true,
    string: 'u32',
    block: 4,
  },
  C_X64,
  {
    ...C,
    id: 'c-x86',
    name: 'C, x86',
    about: 'GCC on 32-bit x86 Linux.',
    names: { pointer: 'u32', wchar_t: 'i32' },
    abi: {
      wordAlign: 4,
      longDouble: { size: 12, align: 4 },
      microsoftBitFields: false,
      macros: [...LINUX, '__i386__'],
    },
  },
  {
    ...C,
    id: 'c-win64',
    name: 'C, Windows x64',
    about: 'MinGW-w64, which follows MSVC but for long double.',
    abi: {
      wordAlign: 8,
      longDouble: { size: 16, align: 16 },
      microsoftBitFields: true,
      macros: ['_WIN32', '_WIN64', '__x86_64__'],
    },
  },
];

export function findProfile(id: string): Profile | undefined {
  return PROFILES.find((profile) => profile.id === id);
}

/** Bytes written out to copy. `parseBytes` reads each of these back. */
import { toBase64 } from '@exodus/bytes/base64.js';
import { hexByte, hexDigits, toHex } from '../bytes.ts';

export interface Printer {
  id: string;
  name: string;
  /** `base` is the offset of the first byte. */
  print: (bytes: Uint8Array, base: number) => string;
}

function rows(bytes: Uint8Array, width: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / width) }, (_, i) =>
    bytes.subarray(i * width, (i + 1) * width),
  );
}

/** As `hexdump -Cv` prints it. */
function dump(bytes: Uint8Array, base: number): string {
  const offset = (index: number) => hexDigits(base + index, 8).toLowerCase();
  const lines = rows(bytes, 16).map((row, i) => {
    const hex = `${toHex(row.subarray(0, 8))}  ${toHex(row.subarray(8))}`.toLowerCase();
    const text = String.fromCharCode(...row.map((byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0x2e)));
    return `${offset(16 * i)}  ${hex.padEnd(48)}  |${text}|\n`;
  });
  return `${lines.join('')}${offset(bytes.length)}\n`;
}

const hexItem = (byte: number) => `0x${hexByte(byte)}`;

function array(id: string, name: string, open: string, close: string, item = hexItem): Printer {
  const print = (bytes: Uint8Array) => {
    const lines = rows(bytes, 12).map((row) => Array.from(row, item).join(', '));
    const body = lines.length > 1 ? `\n${lines.map((line) => `    ${line},\n`).join('')}` : lines.join('');
    return open.replace('#', String(bytes.length)) + body + close;
  };
  return { id, name, print };
}

export const PRINTERS: readonly Printer[] = [
  { id: 'hex', name: 'Hex', print: (bytes) => toHex(bytes) },
  { id: 'dump', name: 'Dump', print: dump },
  { id: 'base64', name: 'Base64', print: (bytes) => toBase64(bytes) },
  array('c', 'C', 'unsigned char data[#] = {', '};'),
  array('csharp', 'C#', 'new byte[] {', '}'),
  array('go', 'Go', '[]byte{', '}'),
  array('java', 'Java', 'new byte[] {', '}', (byte) => (byte < 0x80 ? '' : '(byte) ') + hexItem(byte)),
  array('javascript', 'JavaScript', 'new Uint8Array([', '])'),
  array('python', 'Python', 'bytes([', '])'),
  array('rust', 'Rust', 'let data: [u8; #] = [', '];'),
];

/**
 * A view as a URL fragment, and back: `#/screen?v=1&key=value`. All state is in the fragment, so no server sees
 * it. docs/links.md describes the format, which every later release must go on reading.
 */
import { fromHex, toHex, type Bytes } from '../../codec/bytes.ts';
import { LIMITS } from '../../codec/limits.ts';
import { parseBytes } from '../../codec/notation/parse-bytes.ts';
import { fail, ok, type Result } from '../../codec/result.ts';
import { count, quote, sizeText } from '../../codec/wording.ts';
import { packContents, unpackContents } from './compressed.ts';

export const SCREENS = ['value', 'bytes', 'layout'] as const;
export type Screen = (typeof SCREENS)[number];

export type Keys = Record<string, string | undefined>;

export interface Link {
  screen: Screen;
  keys: Keys;
  bytes?: Bytes | undefined;
}

const VERSION = 1;

/** Contents up to these sizes stay readable in the link. Larger ones are compressed into `z`. */
const PLAIN_CHARACTERS = 1500;
const PLAIN_BYTES = 256;

/** A link longer than this carries its length in `n`, by which a cut-off copy is noticed. */
const CHECKED_LENGTH = 64;

/** A lone surrogate has no UTF-8, so text with one goes into the compressed part. */
const isPlain = (text: string) => text.length <= PLAIN_CHARACTERS && !/\p{Cs}/u.test(text);

/** Chat programs end a link at brackets and at closing punctuation, so those are escaped too. */
function escape(text: string): string {
  return encodeURIComponent(text)
    .replaceAll('%2C', ',')
    .replace(/[!'()*~]|[.,_]$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** A plus sign is a space, as in any query, except where it was plainly typed into a number or a U+ escape. */
function unescape(text: string): string {
  return decodeURIComponent(
    /^(-?[\d.]+e\+\d{1,9}[fdm]?|0x[\da-f.]+p\+\d+|U\+[\da-f]{4,6})$/i.test(text)
      ? text
      : text.replaceAll('+', ' '),
  );
}

export async function formatLink({ screen, keys, bytes }: Link): Promise<Result<string>> {
  const entries = Object.entries(keys).flatMap(([key, text]) =>
    text === undefined ? [] : [[key, text] as const],
  );
  const pairs = entries.filter(([, text]) => isPlain(text)).map(([key, text]) => `${key}=${escape(text)}`);
  const large = entries.filter(([, text]) => !isPlain(text));
  const plainBytes = bytes && bytes.length <= PLAIN_BYTES;
  if (plainBytes) pairs.unshift(`hex=${toHex(bytes, '').toLowerCase()}`);
  if (large.length > 0 || (bytes && !plainBytes)) {
    const packed = await packContents(Object.fromEntries(large), plainBytes ? undefined : bytes);
    if (!packed.ok) return packed;
    pairs.push(`z=${packed.value}`);
  }
  const query = pairs.map((pair) => `&${pair}`).join('');
  return ok(`#/${screen}?v=${VERSION}${query.length > CHECKED_LENGTH ? `&n=${query.length}` : ''}${query}`);
}

function parseQuery(query: string): Result<Keys> {
  const entries: [string, string][] = [];
  for (const pair of query.split('&').filter(Boolean)) {
    const [key = ''] = pair.split('=', 1);
    try {
      entries.push([key, unescape(pair.slice(key.length + 1))]);
    } catch {
      return fail(`This link is damaged or cut off: its ${quote(key)} part has a broken % escape.`);
    }
  }
  return ok(Object.fromEntries(entries));
}

function parseHexKey(hex: string): Result<Bytes> {
  if (hex.length > 2 * LIMITS.linkBytes)
    return fail(`This link holds more than the limit of ${sizeText(LIMITS.linkBytes)}.`, { kind: 'limit' });
  if (hex.length % 2 === 0 && !/[^\da-f]/i.test(hex)) return ok(fromHex(hex));
  const spaced = parseBytes(hex);
  if (spaced.ok && spaced.value.id === 'hex') return ok(spaced.value.bytes);
  return fail(`This link is damaged or cut off: its hex, ${quote(hex)}, is not pairs of hex digits.`);
}

/** `warning` is for a link that can be shown, but may not be whole. */
export async function parseLink(fragment: string): Promise<Result<Link & { warning?: string }>> {
  const [, name = '', query = ''] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(fragment) ?? [];
  const parsed = parseQuery(query);
  if (!parsed.ok) return parsed;
  const { v: version = '1', n: length, hex, z: packed, ...keys } = parsed.value;
  if (Number(version) > VERSION)
    return fail(
      `This link was made by a newer version of Bytelens (link version ${quote(version)}). Update to open it.`,
    );
  if (version !== String(VERSION))
    return fail(`This link is damaged or cut off: ${quote(version)} is not a link version.`);
  const screen = SCREENS.find((known) => known === (name || 'value'));
  if (!screen) return fail(`This link is damaged or cut off: there is no screen ${quote(name)}.`);

  const missing =
    length === undefined ? 0 : Number(length) - (query.length - `v=${version}&n=${length}`.length);
  const cutOff =
    missing > 0
      ? `This link looks cut off: it is ${count(missing, 'character')} shorter than when it was made.`
      : undefined;
  const unpacked = packed === undefined ? ok({ keys: {}, bytes: undefined }) : await unpackContents(packed);
  const bytes = hex === undefined ? ok(undefined) : parseHexKey(hex);
  if (!unpacked.ok) return cutOff ? fail(cutOff) : unpacked;
  if (!bytes.ok) return cutOff ? fail(cutOff) : bytes;
  return ok({
    screen,
    keys: { ...keys, ...unpacked.value.keys },
    bytes: bytes.value ?? unpacked.value.bytes,
    ...(cutOff && { warning: `${cutOff} What arrived is shown.` }),
  });
}

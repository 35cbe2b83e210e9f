/**
 * The `z` part of a link: base64url of zlib data, whose checksum gives damage away. Inside is a JSON object of
 * keys and, when the link has bytes, a line feed and the bytes.
 */
import { fromBase64url, toBase64url } from '@exodus/bytes/base64.js';
import { concat, sameBytes, type Bytes } from '../../codec/bytes.ts';
import { LIMITS } from '../../codec/limits.ts';
import { fail, ok, type Result } from '../../codec/result.ts';
import { utf8Bytes } from '../../codec/text/utf8.ts';
import { sizeText } from '../../codec/wording.ts';

type TextKeys = Record<string, string>;

const LINE_FEED = 0x0a;

/** The braces of an empty object and the line feed do not count against the limit. */
const MOST_BYTES = LIMITS.linkBytes + 3;

/** Fed in small pieces, so that a decompression bomb is stopped after a few megabytes at most. */
async function pump(
  input: Bytes,
  through: CompressionStream | DecompressionStream,
  pieceBytes: number,
  most: number,
): Promise<Bytes | undefined> {
  let at = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (at < input.length) controller.enqueue(input.subarray(at, (at += pieceBytes)));
      else controller.close();
    },
  });
  const reader = pieces.pipeThrough(through).getReader();
  const parts: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > most) {
      await reader.cancel();
      return undefined;
    }
    parts.push(next.value);
  }
  return concat(parts);
}

/** Moving the cursor rewrites the address, and should not compress the same contents again. */
let lastPacked: { payload: Bytes; text: string } | undefined;

export async function packContents(keys: TextKeys, bytes: Bytes | undefined): Promise<Result<string>> {
  const payload = concat([
    utf8Bytes(JSON.stringify(keys)),
    ...(bytes ? [Uint8Array.of(LINE_FEED), bytes] : []),
  ]);
  if (payload.length > MOST_BYTES) {
    return fail(
      `A link holds up to ${sizeText(LIMITS.linkBytes)}, and this view has ${sizeText(payload.length)}.`,
      { kind: 'limit' },
    );
  }
  if (!lastPacked || !sameBytes(lastPacked.payload, payload)) {
    const deflated = await pump(payload, new CompressionStream('deflate'), 64 * 1024, Infinity);
    lastPacked = { payload, text: toBase64url(deflated ?? new Uint8Array()) };
  }
  return ok(lastPacked.text);
}

function isTextKeys(parsed: unknown): parsed is TextKeys {
  return (
    typeof parsed === 'object' &&
    parsed !== null &&
    Object.values(parsed).every((text) => typeof text === 'string')
  );
}

export async function unpackContents(
  text: string,
): Promise<Result<{ keys: TextKeys; bytes: Bytes | undefined }>> {
  const damaged = fail(
    'This link is damaged or cut off: its compressed part cannot be read. Ask for it again.',
  );
  try {
    const payload = await pump(
      new Uint8Array(fromBase64url(text)),
      new DecompressionStream('deflate'),
      1024,
      MOST_BYTES,
    );
    if (!payload)
      return fail(`This link holds more than the limit of ${sizeText(LIMITS.linkBytes)}.`, { kind: 'limit' });
    const split = payload.indexOf(LINE_FEED);
    const keys: unknown = JSON.parse(
      new TextDecoder('utf-8', { fatal: true }).decode(split < 0 ? payload : payload.subarray(0, split)),
    );
    return isTextKeys(keys) ? ok({ keys, bytes: split < 0 ? undefined : payload.slice(split + 1) }) : damaged;
  } catch {
    return damaged;
  }
}

import { readBlob } from '../byte-source.ts';

export interface FileKind {
  extension: string;
  mime: string;
}

const SIGNATURE_BYTES = 64 * 1024;

/** The kind of file, by its signature. */
export async function fileKind(blob: Blob): Promise<FileKind | undefined> {
  const { fileTypeFromBuffer } = await import('file-type/core');
  const head = await readBlob(blob, 0, SIGNATURE_BYTES);
  // A damaged container makes the library throw, and is of no known kind.
  const kind = await fileTypeFromBuffer(head).catch(() => undefined);
  // UTF-16's little-endian BOM is also how an MPEG audio frame starts.
  const isBom = kind?.mime === 'audio/mpeg' && head[0] === 0xff && head[1] === 0xfe;
  return kind && !isBom ? { extension: kind.ext, mime: kind.mime } : undefined;
}

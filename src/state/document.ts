/** The bytes that are open: where they came from, and what has been found out about them. */
import { create } from 'zustand';
import type { Bytes } from '../codec/bytes.ts';
import { parseBytes } from '../codec/notation/parse-bytes.ts';
import type { BytesReading } from '../codec/notation/reading.ts';
import { ok, type Result } from '../codec/result.ts';
import type { TextGuess } from '../codec/text/detect.ts';
import { describeFailure, memorySource, readBlob, type ByteSource } from '../source/byte-source.ts';
import { inWorker } from '../source/in-worker.ts';
import type { FileKind } from '../source/jobs/kind.ts';
import { quote } from '../codec/wording.ts';
import { notify } from './app.ts';
import type { Step } from './edits.ts';
import { firstView, useView, type Selection, type ViewState } from './view.ts';

export interface ByteDocument {
  /** Tells history entries apart. It is random, since entries outlive a reload. */
  id: number;
  origin: 'file' | 'paste' | 'link' | 'new';
  name?: string | undefined;
  /** The file on disk, without any edits. */
  file?: File | undefined;
  /** The true offset of the first byte, when these bytes are part of something larger. */
  base: number;
  source: ByteSource;
  /** For a paste: how it was read, and every way in which it can be. */
  pasted?: { id: string; readings: BytesReading[]; text: string };
}

interface DocumentState {
  current?: ByteDocument | undefined;
  /** Undefined until they are known. */
  guesses?: TextGuess[] | undefined;
  kind?: FileKind | undefined;
  identifyFailure?: string | undefined;
  /** Why the file can no longer be read. */
  readFailure?: string | undefined;
  /** The document before this one, kept when it is easily replaced by a slip: by a paste, or with notes on it. */
  replaced?: { document: DocumentState; view: ViewState } | undefined;
  /** The source as it was opened, or last saved. */
  saved?: ByteSource;
  past?: Step[];
  future?: Step[];
  inserting?: boolean;
  /** The selection at which one hex digit of a byte has been typed. */
  halfTyped?: Selection | undefined;
  /** The second of two documents that are being compared. */
  compared?: { name: string; source: ByteSource; pasted?: Bytes } | undefined;
}

export const useDocument = create<DocumentState>(() => ({}));

export function nameOf({ name, origin }: ByteDocument): string {
  return name ?? { file: 'File', paste: 'Pasted bytes', link: 'Linked bytes', new: 'New document' }[origin];
}

/** Pasted text as a document, in the reading with this id or else the likeliest. */
export function pastedDocument(text: string, id?: string): Result<Omit<ByteDocument, 'id'>> {
  const parsed = parseBytes(text);
  if (!parsed.ok) return parsed;
  const readings = [parsed.value, ...parsed.value.alternatives];
  const reading = readings.find((other) => other.id === id) ?? parsed.value;
  return ok({
    origin: 'paste',
    base: reading.base ?? 0,
    source: memorySource(reading.bytes),
    pasted: { id: reading.id, readings, text },
  });
}

let identifying = new AbortController();

/** Finds the kind of file and its likely encodings, off the main thread. */
export async function identify(): Promise<void> {
  identifying.abort();
  const { signal } = (identifying = new AbortController());
  const blob = useDocument.getState().current?.source.blob();
  if (!blob) return;
  try {
    const [kind, guesses] = await inWorker(signal, (jobs) =>
      Promise.all([jobs.fileKind(blob), jobs.guessEncodings(blob)]),
    );
    useDocument.setState({ kind, guesses, identifyFailure: undefined });
  } catch (error) {
    if (!signal.aborted) useDocument.setState({ identifyFailure: describeFailure(error) });
  }
}

export function hasUnsavedEdits({ current, saved }: DocumentState = useDocument.getState()): boolean {
  return current !== undefined && current.source !== saved;
}

/** Asks first when edits would be lost. */
export function mayReplaceDocument(): boolean {
  const { current } = useDocument.getState();
  return (
    !current ||
    !hasUnsavedEdits() ||
    confirm(`${quote(nameOf(current))} has edits that are not saved. Discard them?`)
  );
}

export function showDocument(document: Omit<ByteDocument, 'id'>): void {
  identifying.abort();
  const before = useDocument.getState();
  const view = useView.getState();
  const rereads = document.pasted !== undefined && document.pasted.text === before.current?.pasted?.text;
  const keeps =
    before.current &&
    (view.notes.length > 0 || (document.origin === 'paste' && before.current.origin === 'file'));
  const replaced = rereads
    ? before.replaced
    : keeps
      ? { document: { ...before, replaced: undefined }, view }
      : undefined;
  useDocument.setState(
    { current: { ...document, id: Math.random() }, saved: document.source, replaced },
    true,
  );
  useView.setState(firstView(), true);
  // The first bytes are painted before a worker competes for the processor.
  const { signal } = (identifying = new AbortController());
  setTimeout(() => signal.aborted || void identify(), 60);
}

export function backToReplaced(): void {
  const { replaced } = useDocument.getState();
  if (!replaced || !mayReplaceDocument()) return;
  useDocument.setState(replaced.document, true);
  useView.setState(replaced.view, true);
  void identify();
}

/** Tells one file from another without naming it or reading it: its size, and when it was last changed. */
export function stampOf({ source, file }: Pick<ByteDocument, 'source' | 'file'>): string {
  return file ? `${source.size}-${file.lastModified.toString(36)}` : String(source.size);
}

export function reportReadFailure(source: ByteSource, error: unknown): void {
  const { current, compared } = useDocument.getState();
  if (current?.source === source) useDocument.setState({ readFailure: describeFailure(error) });
  else if (compared?.source === source) notify(`${quote(compared.name)}: ${describeFailure(error)}`);
}

/** Pages that were read earlier hide a change, so this asks the file itself. Returns whether it can be read. */
export async function checkFile(): Promise<boolean> {
  const { current } = useDocument.getState();
  if (!current?.file) return true;
  try {
    await readBlob(current.file, Math.max(0, current.file.size - 1), current.file.size);
    return true;
  } catch (error) {
    reportReadFailure(current.source, error);
    return false;
  }
}

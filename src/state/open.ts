/** The ways in which bytes get opened. */
import type { Bytes } from '../codec/bytes.ts';

import type { Note } from '../codec/result.ts';
import { quote } from '../codec/wording.ts';
import { memorySource, type ByteSource } from '../source/byte-source.ts';
import { pagedFile } from '../source/paged-file.ts';
import { goToScreen } from './address.ts';
import { notify, useApp } from './app.ts';
import {
  mayReplaceDocument,
  pastedDocument,
  showDocument,
  stampOf,
  useDocument,
  type ByteDocument,
} from './document.ts';
import { useLayout } from './layout.ts';
import type { Screen } from './link/fragment.ts';
import { restoreAwaitedView } from './link/view-link.ts';
import { startAwaitedSearch } from './search.ts';
import { notationCopied } from './selection.ts';

/** Bytes open on the Bytes screen, unless a layout is waiting to read them. */
function usualScreen(): Screen {
  return useApp.getState().screen === 'layout' && useLayout.getState().mode === 'read' ? 'layout' : 'bytes';
}

function open(document: Omit<ByteDocument, 'id'>, screen = usualScreen()): boolean {
  if (!mayReplaceDocument()) return false;
  goToScreen(screen, () => {
    showDocument(document);
    useLayout.setState({ offset: undefined });
    restoreAwaitedView(stampOf(document));
    startAwaitedSearch();
  });
  return true;
}

/** The one file among those given, with its first page read. Anything else gets a message. */
export async function readOneFile(
  files: readonly File[],
  hasFolder = false,
): Promise<{ name: string; source: ByteSource } | undefined> {
  const [file] = files;
  if (files.length > 1)
    notify(
      `That is ${files.length} ${hasFolder ? 'items' : 'files'} at once. Bytelens opens one file at a time, so choose one of them.`,
    );
  else if (hasFolder) notify(`${file ? quote(file.name) : 'That'} is a folder. Open one of the files in it.`);
  else if (file) {
    try {
      const source = pagedFile(file);
      // Reading is the only way to tell a folder from an empty file where a drop does not say which it is.
      await (file.size > 0 ? source.read(0, 1) : file.arrayBuffer());
      return { name: file.name, source };
    } catch {
      notify(`${quote(file.name)} cannot be read. It may be a folder, or be locked or gone.`);
    }
  }
  return undefined;
}

export async function openFiles(files: readonly File[], hasFolder = false): Promise<void> {
  const file = await readOneFile(files, hasFolder);
  if (file) open({ ...file, origin: 'file', base: 0, file: files[0] });
}

/** Returns the mistake, if there is one. */
export function openPaste(text: string, readingId?: string): Note | undefined {
  const pasted = pastedDocument(text, readingId ?? notationCopied(text));
  if (pasted.ok) open(pasted.value);
  return pasted.ok ? undefined : pasted.error;
}

export function openBytes(bytes: Bytes, name: string, screen?: Screen): boolean {
  return open({ origin: 'paste', name, base: 0, source: memorySource(bytes) }, screen);
}

export function openEmpty(): void {
  if (open({ origin: 'new', base: 0, source: memorySource(new Uint8Array()) }, 'bytes'))
    useDocument.setState({ inserting: true });
}

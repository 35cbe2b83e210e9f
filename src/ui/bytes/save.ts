import { checkFile, identify, useDocument } from '../../state/document.ts';
import { download } from '../browser/download.ts';

/** A file keeps its name. Other bytes are named for their kind, so that a pasted PDF saves as .pdf. */
export function saveName(): string {
  const { current, kind, guesses } = useDocument.getState();
  if (current?.name && (current.origin === 'file' || /\.\w+$/.test(current.name))) return current.name;
  return `bytes.${kind?.extension ?? (guesses?.length ? 'txt' : 'bin')}`;
}

export async function saveDocument(): Promise<void> {
  const { current } = useDocument.getState();
  if (!current || !(await checkFile())) return;
  // The kind of pasted bytes is still being found out for a moment after they open.
  if (current.origin !== 'file') await identify();
  download(current.source.blob(), saveName());
  useDocument.setState({ saved: current.source });
}

import { useCallback } from 'react';
import type { Range } from '../../codec/bytes.ts';
import type { ByteSource } from '../../source/byte-source.ts';
import { EditedSource } from '../../source/edited.ts';
import { useView } from '../../state/view.ts';
import type { Mark } from '../grid/cells.ts';

export function useDocumentMarks(source: ByteSource) {
  const notes = useView((state) => state.notes);
  return useCallback(
    (range: Range): Mark[] => [
      ...notes.map((note): Mark => ({ ...note, kind: 'noted' })),
      ...(source instanceof EditedSource ? source.changes(range) : []),
    ],
    [source, notes],
  );
}

import type { ByteDocument } from '../../state/document.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { TaskStatus } from '../controls/TaskStatus.tsx';
import { Dock } from './Dock.tsx';
import { DocumentBar } from './DocumentBar.tsx';
import { DocumentGrid } from './DocumentGrid.tsx';
import { FileStatus } from './FileStatus.tsx';
import { Inspector } from './Inspector.tsx';
import { SelectionBar } from './SelectionBar.tsx';
import { useDocumentEncoding } from './useDocumentEncoding.ts';

/** The Bytes screen with a document open. */
export function Workbench({ current, onPaste }: { current: ByteDocument; onPaste: () => void }) {
  const { encoding, hasBom, loading } = useDocumentEncoding(current.source);
  return (
    <div className="workbench">
      <DocumentBar current={current} encoding={encoding} hasBom={hasBom} onPaste={onPaste} />
      <div className="workbench-main">
        <FileStatus current={current} />
        {loading.status === 'failed' && <TaskStatus task={loading} doing="Loading the encoding" />}

        <div className="workbench-grids">
          <Boundary name="The grid">
            <DocumentGrid current={current} encoding={encoding} />
          </Boundary>
        </div>
        <SelectionBar current={current} />
        <Dock current={current} encoding={encoding} />
      </div>
      <aside className="workbench-side" aria-label="Inspector">
        <Boundary name="The inspector">
          <Inspector current={current} encoding={encoding} />
        </Boundary>
      </aside>
    </div>
  );
}

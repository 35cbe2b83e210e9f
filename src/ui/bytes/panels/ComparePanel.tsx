import { proxy } from 'comlink';
import { useCallback, useMemo, useState } from 'react';
import { parseBytes } from '../../../codec/notation/parse-bytes.ts';
import { count } from '../../../codec/wording.ts';
import type { ByteSource } from '../../../source/byte-source.ts';
import { inWorker } from '../../../source/in-worker.ts';
import { compareWithBytes, stopComparing } from '../../../state/compare.ts';
import { useDocument } from '../../../state/document.ts';
import { readOneFile } from '../../../state/open.ts';
import { selectRange, useView } from '../../../state/view.ts';
import { droppedFiles, hasFiles } from '../../browser/drop.ts';
import { FileButton } from '../../controls/FileButton.tsx';
import { TaskStatus } from '../../controls/TaskStatus.tsx';
import { Visible } from '../../controls/Visible.tsx';
import { useTask, type Work } from '../../hooks/useTask.ts';
import type { PanelProps } from '../Dock.tsx';
import './panels.css';

async function compareWithFile(files: File[], hasFolder = false): Promise<void> {
  const compared = await readOneFile(files, hasFolder);
  if (compared) useDocument.setState({ compared });
}

function ChooseOther() {
  const [text, setText] = useState('');
  const parsed = useMemo(() => (text.trim() === '' ? undefined : parseBytes(text)), [text]);
  return (
    <div
      className="choose-other"
      onDrop={(event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        void compareWithFile(...droppedFiles(event));
      }}
    >
      <div className="toolbar">
        <FileButton onFiles={(files) => void compareWithFile(files)}>Compare with a file</FileButton>
        <span className="dim">or drop one here, or paste bytes:</span>
      </div>
      <textarea
        aria-label="Bytes to compare with"
        rows={2}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {parsed?.ok === false && (
        <p className="error" role="alert">
          <Visible text={parsed.error.message} />
        </p>
      )}
      <div className="toolbar">
        {parsed?.ok &&
          [parsed.value, ...parsed.value.alternatives].map(({ id, notation, bytes }) => (
            <button key={id} onClick={() => compareWithBytes(bytes)}>
              Compare as {notation} ({count(bytes.length, 'byte')})
            </button>
          ))}
      </div>
    </div>
  );
}

function Differences({ mine, theirs }: { mine: ByteSource; theirs: ByteSource }) {
  const [asked, setAsked] = useState<{ forwards: boolean; mine: ByteSource }>();
  const counting = useTask(
    useCallback<Work<number>>(
      (signal, progress) =>
        inWorker(signal, (jobs) => jobs.countDifferences(mine.blob(), theirs.blob(), proxy(progress))),
      [mine, theirs],
    ),
  );
  const seeking = useTask(
    useMemo<Work<boolean> | undefined>(() => {
      if (asked?.mine !== mine) return undefined;
      return async (signal, progress) => {
        const { selection, reveal } = useView.getState();
        // Until the cursor has been moved, a difference at the very first byte is the next one.
        const from = asked.forwards && !reveal && selection.cursor === 0 ? -1 : selection.cursor;
        const offset = await inWorker(signal, (jobs) =>
          (asked.forwards ? jobs.nextDifference : jobs.previousDifference)(
            mine.blob(),
            theirs.blob(),
            from,
            proxy(progress),
          ),
        );
        if (offset !== undefined) selectRange({ start: offset, end: offset + 1 });
        return offset !== undefined;
      };
    }, [asked, mine, theirs]),
  );
  const extra = Math.abs(mine.size - theirs.size);
  const longer =
    extra > 0
      ? ` The ${mine.size > theirs.size ? 'first' : 'second'} is ${count(extra, 'byte')} longer.`
      : '';
  return (
    <>
      <div className="toolbar">
        <button onClick={() => setAsked({ forwards: false, mine })}>Previous difference</button>
        <button onClick={() => setAsked({ forwards: true, mine })}>Next difference</button>
        <TaskStatus task={seeking} doing="Looking" />
        <span className="grow" role="status">
          {seeking.value === false && `No difference ${asked?.forwards ? 'after' : 'before'} the cursor.`}
        </span>
        <button onClick={stopComparing}>Stop comparing</button>
      </div>
      <TaskStatus task={counting} doing="Counting differences" />
      {counting.value !== undefined && (
        <p>
          {counting.value + extra === 0
            ? 'They are identical.'
            : `${count(counting.value, 'byte differs', 'bytes differ')} at equal offsets.${longer}`}
        </p>
      )}
    </>
  );
}

export function ComparePanel({ current }: PanelProps) {
  const compared = useDocument((state) => state.compared);
  return compared ? <Differences mine={current.source} theirs={compared.source} /> : <ChooseOther />;
}

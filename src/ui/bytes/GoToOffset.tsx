import { useState } from 'react';
import { parseOffset } from '../../codec/notation/offset.ts';
import type { ByteDocument } from '../../state/document.ts';
import { selectRange, useView } from '../../state/view.ts';

import { focusGrid } from '../grid/HexGrid.tsx';

export const GO_TO_ID = 'go-to-offset';

export function GoToOffset({ current: { base, source } }: { current: ByteDocument }) {
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();

  function go() {
    const offset = parseOffset(text, {
      start: base,
      cursor: base + useView.getState().selection.cursor,
      end: base + source.size,
    });
    setProblem(offset.ok ? undefined : offset.error.message);
    if (!offset.ok) return;
    selectRange({ start: offset.value - base, end: offset.value - base + 1 });
    focusGrid();
  }

  return (
    <form
      className="with-problem"
      onSubmit={(event) => {
        event.preventDefault();
        go();
      }}
    >
      <input
        id={GO_TO_ID}
        aria-label="Go to offset"
        aria-invalid={problem !== undefined}
        placeholder="Go to offset"
        title="0x1F0, 496, 4 KiB, +16, -16 or end-4"
        size={13}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onFocus={(event) => event.target.select()}
        onBlur={() => setProblem(undefined)}
        onChange={(event) => {
          setText(event.target.value);
          setProblem(undefined);
        }}
      />
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}

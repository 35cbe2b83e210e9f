import { useEffect, useState } from 'react';
import { checkFile, useDocument } from '../../state/document.ts';
import { openFiles, openPaste } from '../../state/open.ts';
import { isTypingIn } from '../browser/typing.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { NoDocument } from './NoDocument.tsx';
import { PasteForm } from './PasteForm.tsx';
import { Workbench } from './Workbench.tsx';
import './bytes.css';

const CHECK_FILE_MS = 2000;

export function BytesScreen() {
  const current = useDocument((state) => state.current);
  const [pasting, setPasting] = useState<string>();

  useWindowEvent('paste', (event) => {
    if (isTypingIn(event.target) || !event.clipboardData || event.defaultPrevented) return;
    event.preventDefault();
    const text = event.clipboardData.getData('text/plain');
    if (event.clipboardData.files.length > 0) void openFiles(Array.from(event.clipboardData.files));
    else if (openPaste(text)) setPasting(text);
  });

  useEffect(() => {
    const timer = setInterval(() => document.hidden || void checkFile(), CHECK_FILE_MS);
    return () => clearInterval(timer);
  }, []);

  return (
    <>
      {current ? (
        <Workbench key={current.id} current={current} onPaste={() => setPasting('')} />
      ) : (
        <NoDocument />
      )}
      {pasting !== undefined && (
        <Dialog title="Paste bytes" onClose={() => setPasting(undefined)}>
          <PasteForm initial={pasting} onOpened={() => setPasting(undefined)} />
        </Dialog>
      )}
    </>
  );
}

import { useEffect, useMemo, useState } from 'react';
import type { ByteSource } from '../../source/byte-source.ts';
import { reportReadFailure } from '../../state/document.ts';

/** A range of a source: at once if its pages are at hand, and undefined while they are read. */
export function useBytes(source: ByteSource, start: number, end: number): Uint8Array | undefined {
  const atHand = useMemo(() => source.peek(start, end), [source, start, end]);
  const [read, setRead] = useState<{ source: ByteSource; start: number; end: number; bytes: Uint8Array }>();

  useEffect(() => {
    if (atHand) return;
    let wanted = true;
    source.read(start, end).then(
      (bytes) => wanted && setRead({ source, start, end, bytes }),
      (error: unknown) => reportReadFailure(source, error),
    );
    return () => {
      wanted = false;
    };
  }, [atHand, source, start, end]);

  return (
    atHand ?? (read?.source === source && read.start === start && read.end === end ? read.bytes : undefined)
  );
}

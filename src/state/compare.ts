/** The second of two documents that are being compared. */
import type { Bytes } from '../codec/bytes.ts';
import { memorySource } from '../source/byte-source.ts';
import { useDocument } from './document.ts';
import { selectRange, useView } from './view.ts';

export function compareWithBytes(bytes: Bytes): void {
  useDocument.setState({
    compared: { name: 'Other pasted bytes', source: memorySource(bytes), pasted: bytes },
  });
}

export function stopComparing(): void {
  const size = useDocument.getState().current?.source.size ?? 0;
  const { anchor, cursor } = useView.getState().selection;
  useDocument.setState({ compared: undefined });
  // The cursor may be where only the other document has bytes.
  if (Math.max(anchor, cursor) >= size) selectRange({ start: Math.max(0, size - 1), end: size });
}

/** Editing the open document, with undo and redo. Each step keeps a whole source, which costs only its list of pieces. */
import type { Range } from '../codec/bytes.ts';
import type { ByteSource } from '../source/byte-source.ts';
import { EditedSource } from '../source/edited.ts';
import { useDocument } from './document.ts';
import { shiftNotes, type RangeNote } from './notes.ts';
import { selectedRange, useView, type Selection } from './view.ts';

/** The document on the other side of one edit. Going there turns `range` into `length` bytes. */
export interface Step {
  source: ByteSource;
  selection: Selection;
  range: Range;
  length: number;
  /** The notes on each side, so that undo is exact unless notes were changed since. */
  notesThere: RangeNote[];
  notesHere: RangeNote[];
}

const caret = (offset: number): Selection => ({ anchor: offset, cursor: offset });

/** Moves to another source, and returns the step that leads back. */
function moveTo(
  source: ByteSource,
  selection: Selection,
  range: Range,
  length: number,
  notes?: RangeNote[],
): Step | undefined {
  const { current } = useDocument.getState();
  if (!current) return undefined;
  const before = useView.getState();
  const notesHere = notes ?? shiftNotes(before.notes, range, length);
  useDocument.setState({ current: { ...current, source }, halfTyped: undefined });
  useView.setState({ selection, notes: notesHere, reveal: true });
  const back = { start: range.start, end: range.start + length };
  return {
    source: current.source,
    selection: before.selection,
    range: back,
    length: range.end - range.start,
    notesThere: before.notes,
    notesHere,
  };
}

/** With `amends`, the edit joins the last undo step, as the second digit of a byte does. */
export function replaceBytes(range: Range, bytes: Uint8Array, selection: Selection, amends = false): void {
  const { current, past = [] } = useDocument.getState();
  // While comparing, the cursor can be where only the other document has bytes.
  if (!current || range.start > current.source.size) return;
  const clipped = { start: range.start, end: Math.min(range.end, current.source.size) };
  const step = moveTo(EditedSource.splice(current.source, clipped, bytes), selection, clipped, bytes.length);
  if (step) useDocument.setState({ past: amends ? past : [...past, step], future: [] });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useDocument.getState();
  const step = state[from]?.at(-1);
  if (!step) return;
  const notes = useView.getState().notes === step.notesHere ? step.notesThere : undefined;
  const back = moveTo(step.source, step.selection, step.range, step.length, notes);
  if (back) useDocument.setState({ [from]: state[from]?.slice(0, -1), [to]: [...(state[to] ?? []), back] });
}

export const undo = () => travel('past', 'future');
export const redo = () => travel('future', 'past');

/** Overwrites from the start of the selection, or inserts before it. */
export function typeBytes(bytes: Uint8Array): void {
  const { start } = selectedRange(useView.getState().selection);
  const replaced = useDocument.getState().inserting ? start : start + bytes.length;
  replaceBytes({ start, end: replaced }, bytes, caret(start + bytes.length));
}

/** The first digit sets a byte's high half and the cursor stays. The second sets its low half and moves on. */
export function typeHexDigit(digit: number): void {
  const { current, halfTyped, inserting } = useDocument.getState();
  const { selection } = useView.getState();
  const { start } = selectedRange(selection);
  const held = current?.source.peek(start, start + 1);
  if (!current || !held || start > current.source.size) return;
  const [byte = 0] = held;
  if (halfTyped === selection) {
    replaceBytes({ start, end: start + 1 }, Uint8Array.of((byte & 0xf0) | digit), caret(start + 1), true);
    return;
  }
  typeBytes(Uint8Array.of((digit << 4) | (inserting ? 0 : byte & 0x0f)));
  useView.setState({ selection: caret(start) });
  useDocument.setState({ halfTyped: useView.getState().selection });
}

/** Deletes the selection. Backwards with one byte selected, it deletes the byte before that one. */
export function deleteBytes(backwards: boolean): void {
  const { current, halfTyped } = useDocument.getState();
  const { selection } = useView.getState();
  const selected = selectedRange(selection);
  const before = backwards && selected.end - selected.start === 1 && halfTyped !== selection;
  const range = before ? { start: selected.start - 1, end: selected.start } : selected;
  if (current && range.start >= 0 && range.start < current.source.size)
    replaceBytes(range, new Uint8Array(), caret(range.start));
}

export function toggleInserting(): void {
  useDocument.setState({ inserting: !useDocument.getState().inserting });
}

/** Edits as an overlay on untouched bytes: a list of pieces, each either a run of the original or typed bytes. */
import { concat, type Bytes, type Range } from '../codec/bytes.ts';
import type { ByteSource } from './byte-source.ts';

/** `start` and `end` count within `typed` when there is one, and otherwise within the original. */
interface Piece extends Range {
  typed?: Bytes;
}

/** Typed runs are joined up to this size, so that typing makes few pieces and no keystroke copies much. */
const JOIN_BYTES = 4096;

const lengthOf = ({ start, end }: Range) => end - start;
const typedPiece = (typed: Bytes): Piece => ({ typed, start: 0, end: typed.length });

export class EditedSource implements ByteSource {
  readonly size: number;
  private readonly original: ByteSource;
  private readonly pieces: readonly Piece[];
  private joined: Blob | undefined;

  private constructor(original: ByteSource, pieces: readonly Piece[]) {
    this.original = original;
    this.pieces = pieces;
    this.size = pieces.reduce((sum, piece) => sum + lengthOf(piece), 0);
  }

  /** A new source, with `range` of `source` replaced by `bytes`. */
  static splice(source: ByteSource, { start, end }: Range, bytes: Uint8Array): EditedSource {
    const before =
      source instanceof EditedSource ? source : new EditedSource(source, [{ start: 0, end: source.size }]);
    const head = before.within(0, start);
    const last = head.at(-1);
    const joins =
      last?.typed && lengthOf(last) < JOIN_BYTES ? [last.typed.subarray(last.start, last.end)] : [];
    const middle = typedPiece(concat([...joins, bytes]));
    const pieces = [...head.slice(0, head.length - joins.length), middle, ...before.within(end, before.size)];
    return new EditedSource(
      before.original,
      pieces.filter((piece) => lengthOf(piece) > 0),
    );
  }

  peek(start: number, end: number): Uint8Array | undefined {
    const parts = this.within(start, end).map(
      (piece) => piece.typed?.subarray(piece.start, piece.end) ?? this.original.peek(piece.start, piece.end),
    );
    return parts.every((part) => part !== undefined) ? concat(parts) : undefined;
  }

  async read(start: number, end: number): Promise<Uint8Array> {
    const parts = this.within(start, end).map(
      async (piece) =>
        piece.typed?.subarray(piece.start, piece.end) ?? this.original.read(piece.start, piece.end),
    );
    return concat(await Promise.all(parts));
  }

  blob(): Blob {
    const whole = this.original.blob();
    return (this.joined ??= new Blob(
      this.pieces.map(({ typed, start, end }) => typed?.subarray(start, end) ?? whole.slice(start, end)),
    ));
  }

  /** Within `range`: the runs of typed bytes, and the bytes that follow a deletion. */
  changes(range: Range): (Range & { kind: 'changed' | 'cut' })[] {
    const found: ReturnType<EditedSource['changes']> = [];
    let at = 0;
    let expected: number | undefined = 0;
    for (const piece of this.pieces) {
      const end = at + lengthOf(piece);
      if (piece.typed) found.push({ start: at, end, kind: 'changed' });
      else if (expected !== undefined && piece.start !== expected)
        found.push({ start: at, end: at + 1, kind: 'cut' });
      expected = piece.typed ? undefined : piece.end;
      at = end;
    }
    return found.filter(({ start, end }) => start < range.end && end > range.start);
  }

  private within(start: number, end: number): Piece[] {
    const found: Piece[] = [];
    let at = 0;
    for (const piece of this.pieces) {
      const [from, to] = [Math.max(start - at, 0), Math.min(end - at, lengthOf(piece))];
      if (from < to) found.push({ ...piece, start: piece.start + from, end: piece.start + to });
      at += lengthOf(piece);
    }
    return found;
  }
}

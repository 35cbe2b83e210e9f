import type { Order } from '../../../codec/order.ts';
import { characterSpans } from '../../../codec/text/characters.ts';
import { describeCodePoint } from '../../../codec/text/code-points.ts';
import { SHIFT, type TextFormat } from '../../../codec/text/text-format.ts';
import { PREVIEW_BYTES, type Cell } from '../../../codec/value/rows.ts';
import { Bits } from '../../controls/Bits.tsx';
import { byteLinks } from '../byte-links.ts';

interface Props {
  rowKey: string;
  format: TextFormat;
  order: Order;
  cell: Cell;
  onEdit: (bytes: Uint8Array) => void;
}

/** A text row's bits, character by character. */
export function TextBits({ rowKey, format, order, cell, onEdit }: Props) {
  const groups = (cell.characters ?? [])
    .filter(({ length }) => length > 0)
    .map((character) => ({
      title: (
        <bdi>
          {character.fault
            ? 'invalid'
            : character.codePoint === SHIFT
              ? 'no character'
              : describeCodePoint(character.codePoint)}
        </bdi>
      ),
      spans: characterSpans(format, order, cell.bytes, character),
    }));
  return (
    <>
      <Bits bytes={cell.bytes} groups={groups} links={byteLinks(rowKey, cell)} onEdit={onEdit} />
      {cell.bytes.length > PREVIEW_BYTES && <p className="dim">These are the first {PREVIEW_BYTES} bytes.</p>}
    </>
  );
}

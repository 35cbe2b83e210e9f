import { memo } from 'react';
import type { Format } from '../../codec/format.ts';
import type { Order } from '../../codec/order.ts';
import { inspect } from '../../codec/value/inspect.ts';
import { changeSettings, useSettings } from '../../state/settings.ts';
import { useView } from '../../state/view.ts';
import { byteLink } from '../grid/cells.ts';
import { InspectorDetail } from './InspectorDetail.tsx';

export interface Reading {
  bytes: Uint8Array | undefined;
  offset: number;
}

interface Props extends Reading {
  format: Format;
  orders: readonly Order[];
  pinned: boolean;
  /** Whether it keeps room for two lines. */
  wide: boolean;
  /** The order in which this row is open, if it is. */
  open: Order | undefined;
  /** The same place in the file that is being compared. */
  other: Uint8Array | undefined;
}

const RowName = memo(function RowName({ format, pinned }: Pick<Props, 'format' | 'pinned'>) {
  const toggle = () => {
    const all = useSettings.getState().pinned;
    changeSettings({ pinned: pinned ? all.filter((id) => id !== format.id) : [...all, format.id] });
  };
  return (
    <th scope="row" title={format.about}>
      <button
        className="pin"
        aria-label={`Pin ${format.name}`}
        title="Pin to the top"
        aria-pressed={pinned}
        tabIndex={-1}
        onClick={toggle}
      />
      {format.name}
    </th>
  );
});

export function InspectorRow({ format, bytes, offset, orders, pinned, wide, open, other }: Props) {
  const hasOneOrder = format.orders.length === 1;
  const columns = hasOneOrder ? format.orders : orders;

  const cell = (order: Order) => {
    const read = bytes && format.orders.includes(order) ? inspect(format, bytes, order) : undefined;
    const theirs = other && format.orders.includes(order) ? inspect(format, other, order) : undefined;
    const shown = read?.ok ? read.value.shown : '–';
    const theirShown = theirs?.ok ? theirs.value.shown : '–';
    const remark = read && (read.ok ? read.value.note : read.error.message);
    return (
      <td key={order} colSpan={hasOneOrder ? orders.length : undefined}>
        <button
          className={read?.ok ? (remark ? 'remarked' : undefined) : 'dim'}
          tabIndex={-1}
          aria-expanded={open === order}
          title={remark}
          disabled={!format.orders.includes(order)}
          data-points={Array.from({ length: read?.ok ? read.value.length : 0 }, (_, i) =>
            byteLink(offset + i),
          ).join(' ')}
          onClick={() => useView.setState({ row: open === order ? undefined : { format: format.id, order } })}
        >
          <bdo dir="ltr">{shown}</bdo>
        </button>
        {other && (
          <div className={theirShown === shown ? 'theirs' : 'theirs unequal'}>
            <bdo dir="ltr">{theirShown}</bdo>
          </div>
        )}
      </td>
    );
  };

  return (
    <tbody className={open ? 'open' : undefined}>
      <tr className={wide ? 'wide' : undefined}>
        <RowName format={format} pinned={pinned} />
        {columns.map(cell)}
      </tr>
      {open && bytes && (
        <tr>
          <td colSpan={orders.length + 1}>
            <InspectorDetail
              key={`${offset} ${open}`}
              format={format}
              order={open}
              bytes={bytes}
              offset={offset}
            />
          </td>
        </tr>
      )}
    </tbody>
  );
}

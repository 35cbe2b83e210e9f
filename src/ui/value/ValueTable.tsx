import { memo } from 'react';
import { orderHeading, ORDERS, PLAIN_ORDERS } from '../../codec/order.ts';

import { LEAD_ROW, useValue } from '../../state/value.ts';
import { TaskStatus } from '../controls/TaskStatus.tsx';
import { TableOptions } from './TableOptions.tsx';
import { useRows, type Subject } from './useRows.ts';
import { ValueRow } from './ValueRow.tsx';

export const ValueTable = memo(function ValueTable(subject: Subject) {
  const open = useValue((state) => state.open);
  const wordOrders = useValue((state) => state.wordOrders);
  const { shown, folded, lead, loading } = useRows(subject);
  const { value } = subject.meaning;
  const swapped = wordOrders && value.reading !== 'text';
  const orders = swapped ? ORDERS : PLAIN_ORDERS;
  const decodes = value.reading === 'bytes';
  return (
    <>
      <TableOptions reading={value.reading} />
      {loading.status === 'failed' && <TaskStatus task={loading} doing="Loading an encoding" />}
      <table
        className="value-table"
        aria-label="Encodings"
        data-orders={orders.length}
        data-decodes={decodes}
      >
        <thead>
          <tr>
            <th scope="col">format</th>
            {orders.map((order) => (
              <th key={order} scope="col">
                {orderHeading(order, swapped)}
              </th>
            ))}
            <th scope="col">{decodes ? 'bytes read' : 'stores'}</th>
          </tr>
        </thead>
        {shown.map((row) => (
          <ValueRow
            key={row.key}
            row={row}
            value={value}
            orders={orders}
            isLead={row.key === lead}
            isOpen={open.includes(row.key) || (row.key === lead && open.includes(LEAD_ROW))}
          />
        ))}
      </table>
      {folded.map(({ reason, names }) => (
        <p key={reason} className="folded">
          <span className="dim">{names.join(', ')}:</span> {reason}
        </p>
      ))}
    </>
  );
});

import { Fragment } from 'react';
import { hexByte } from '../../codec/bytes.ts';
import { byteRoles, type Role } from '../../codec/format.ts';

import { PREVIEW_BYTES, type Cell } from '../../codec/value/rows.ts';
import { byteLinks } from './byte-links.ts';

/** The bar under a byte whose bits have several roles shows where each begins. */
function barOf(roles: Role[]) {
  if (roles.every((role) => role === roles[0])) return undefined;
  const stops = roles.map((role, bit) => `var(--${role}) 0 ${12.5 * (bit + 1)}%`);
  return { backgroundImage: `linear-gradient(90deg, ${stops.join()})` };
}

export function HexBytes({ rowKey, cell }: { rowKey: string; cell: Cell }) {
  const shown = cell.bytes.subarray(0, PREVIEW_BYTES);
  const links = byteLinks(rowKey, cell);
  return (
    <span className="hex">
      {byteRoles(cell.spans, shown.length).map((roles, i) => (
        <Fragment key={i}>
          {i > 0 && ' '}
          <span data-role={roles[4]} data-link={links[i]} style={barOf(roles)}>
            {hexByte(shown[i] ?? 0)}
          </span>
        </Fragment>
      ))}
      {cell.bytes.length > shown.length && ' …'}
    </span>
  );
}

import { hexByte, toHex } from '../../codec/bytes.ts';
import { byteRoles, type Role } from '../../codec/format.ts';
import { PREVIEW_BYTES, type Cell } from '../../codec/value/rows.ts';
import { byteLinks } from './byte-links.ts';

interface Run {
  text: string;
  role: Role | undefined;
  /** For a byte whose bits have several roles: a bar that shows where each begins. */
  bar: string | undefined;
  link: string | undefined;
}

function barOf(roles: Role[]): string | undefined {
  if (roles.every((role) => role === roles[0])) return undefined;
  return `linear-gradient(90deg, ${roles.map((role, bit) => `var(--${role}) 0 ${12.5 * (bit + 1)}%`).join()})`;
}

/**
 * A row's bytes, coloured by role. Only when `linked` is each byte an element that can be pointed at. Otherwise
 * bytes of one role share an element, since hundreds of elements cannot be drawn again within a keystroke.
 */
export function HexBytes({ rowKey, cell, linked }: { rowKey: string; cell: Cell; linked: boolean }) {
  const shown = cell.bytes.subarray(0, PREVIEW_BYTES);
  const links = linked || cell.characters ? byteLinks(rowKey, cell) : [];
  const more = cell.bytes.length > shown.length ? ' …' : '';
  const size = cell.characters ? undefined : shown.length;
  if (links.length === 0 && cell.spans.every(({ role }) => role === 'value'))
    return (
      <span className="hex" data-size={size}>
        {toHex(shown) + more}
      </span>
    );

  const runs: Run[] = [];
  byteRoles(cell.spans, shown.length).forEach((roles, i) => {
    const run = { text: hexByte(shown[i] ?? 0), role: roles[4], bar: barOf(roles), link: links[i] };
    const last = runs.at(-1);
    if (last && !last.bar && !run.bar && last.role === run.role && last.link === run.link)
      last.text += ` ${run.text}`;
    else runs.push(run);
  });
  return (
    <span className="hex" data-size={size}>
      {runs.flatMap(({ text, role, bar, link }, i) => [
        i > 0 && ' ',
        <span
          key={i}
          className={bar && 'mixed'}
          data-role={role}
          data-link={link}
          style={bar ? { backgroundImage: bar } : undefined}
        >
          {text}
        </span>,
      ])}
      {more}
    </span>
  );
}

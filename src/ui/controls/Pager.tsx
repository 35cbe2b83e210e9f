import { grouped } from '../../codec/wording.ts';

interface Props {
  what: string;
  start: number;
  shown: number;
  hasMore: boolean;
  pageSize: number;
  onMove: (start: number) => void;
}

export function Pager({ what, start, shown, hasMore, pageSize, onMove }: Props) {
  if (start === 0 && !hasMore) return null;
  return (
    <div className="toolbar pager">
      <span className="dim">
        {what} {grouped(start + 1)} to {grouped(start + shown)}
      </span>
      <button disabled={start === 0} onClick={() => onMove(Math.max(0, start - pageSize))}>
        Earlier
      </button>
      <button disabled={!hasMore} onClick={() => onMove(start + pageSize)}>
        Later
      </button>
    </div>
  );
}

import type { NumberLine as Line } from '../../../codec/number/float-facts.ts';

const at = (position: number) => ({ left: `${100 * Math.max(-0.03, Math.min(1.03, position))}%` });

/** The typed value between the floats on either side of it. */
export function NumberLine({ line: { ticks, typed }, showTyped }: { line: Line; showTyped: boolean }) {
  const stored = ticks.find((tick) => tick.stored);
  const [low, high] = [ticks[0], ticks.at(-1)];
  return (
    <div
      className="number-line"
      role="img"
      aria-label={`A number line from ${low?.text ?? ''} to ${high?.text ?? ''}. ${stored?.text ?? ''} is stored.`}
    >
      <div className="axis">
        {ticks.map((tick, i) => (
          <span key={i} className={tick.stored ? 'tick stored-tick' : 'tick'} style={at(tick.position)}>
            {tick.stored && <span>stored</span>}
          </span>
        ))}
        {showTyped && (
          <span className="typed" style={at(typed)}>
            typed
          </span>
        )}
      </div>
      <div className="ends mono">
        <span>{low?.text}</span> <span>{high?.text}</span>
      </div>
    </div>
  );
}

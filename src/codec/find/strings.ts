/** Finds runs of printable ASCII, as single bytes and as UTF-16 in either order. */
import { clip } from '../wording.ts';
import type { Match, Matcher } from './matcher.ts';

const SHOWN = 120;

const isPrintable = (unit: number) => (unit >= 0x20 && unit < 0x7f) || unit === 0x09;

interface Run {
  length: number;
  units: Uint8Array;
}

export function stringsMatcher(least: number): Matcher {
  const newRun = (): Run => ({ length: 0, units: new Uint8Array(SHOWN + 1) });
  const narrow = newRun();
  /** Each order has a run for even offsets and one for odd. */
  const [little, big] = [
    [newRun(), newRun()],
    [newRun(), newRun()],
  ] as const;
  let previous = -1;
  let lastWide: Match | undefined;

  return {
    overlap: 0,
    scan(bytes, offset, _limit, last, found) {
      const list = { isFull: false };
      const report = (match: Match) => (list.isFull ||= !found(match));
      const flushWide = () => {
        if (lastWide) report(lastWide);
        lastWide = undefined;
      };
      /** Adds a unit that starts at `at`, or ends the run before it. */
      const feed = (run: Run, unit: number, at: number, order?: 'le' | 'be') => {
        if (isPrintable(unit)) {
          if (run.length <= SHOWN) run.units[run.length] = unit;
          run.length++;
          return;
        }
        if (run.length >= least) {
          const length = run.length * (order ? 2 : 1);
          const text = clip(String.fromCharCode(...run.units.subarray(0, run.length)), SHOWN);
          const match = {
            offset: at - length,
            length,
            preview: text,
            readings: [{ format: order ? 'utf-16' : 'ascii', ...(order && { order }), text }],
          };
          // Between zeros, UTF-16 reads in both orders, a byte apart. The longer is kept, or else the one at an even offset.
          const twin =
            order && lastWide && match.offset < lastWide.offset + lastWide.length - 1 ? lastWide : undefined;
          if (!twin) flushWide();
          if (!order) report(match);
          else if (!twin || length > twin.length || (length === twin.length && match.offset % 2 === 0))
            lastWide = match;
        }
        run.length = 0;
      };
      // After the last byte, two that are no characters end every run.
      for (let i = 0; i < bytes.length + (last ? 2 : 0) && !list.isFull; i++) {
        const byte = bytes[i] ?? 0xff;
        const at = offset + i;
        const side = at % 2 === 0 ? 0 : 1;
        feed(narrow, byte, at);
        feed(little[side], byte === 0 ? previous : 0, at - 1, 'le');
        feed(big[side], previous === 0 ? byte : 0, at - 1, 'be');
        previous = byte;
      }
      if (last) flushWide();
    },
  };
}

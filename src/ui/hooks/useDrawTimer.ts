import { useLayoutEffect, useRef, useState } from 'react';

/** What is left of a 16 ms frame once the browser has dealt with the key itself. */
const BUDGET_MS = 12;
/** One quick draw may only be a key that changed nothing. */
const QUICK_DRAWS = 3;

/**
 * Times a component's draws, from `start` to the end of its next render plus the layout and paint of that frame. The
 * wait for the display between the two is not counted. `isQuick` says whether the latest draws each fitted a frame.
 */
export function useDrawTimer() {
  const started = useRef<number>(undefined);
  const quickDraws = useRef(0);
  useLayoutEffect(() => {
    if (started.current === undefined) return;
    const script = performance.now() - started.current;
    started.current = undefined;
    requestAnimationFrame(() => {
      const frame = performance.now();
      setTimeout(() => {
        const fits = script + performance.now() - frame <= BUDGET_MS;
        quickDraws.current = fits ? quickDraws.current + 1 : 0;
      });
    });
  });
  const [timer] = useState(() => ({
    start: () => void (started.current = performance.now()),
    cancel: () => (started.current = undefined),
    isQuick: () => quickDraws.current >= QUICK_DRAWS,
  }));
  return timer;
}

import { useLayoutEffect, useRef, useState } from 'react';

/** A third of a frame: any key may change the kind of input, which takes up to three times as long to draw. */
const BUDGET_MS = 5;
/** A slow machine too draws a few keys quickly, as when they change little, so it is judged by this many. */
const KEPT_DRAWS = 9;

/**
 * Times a component's draws, from `start` to the end of its next render plus the layout and paint of that frame. The
 * wait for the display between the two is not counted. `isQuick` says whether the last draw was within the budget, and most
 * recent ones were.
 */
export function useDrawTimer() {
  const started = useRef<number>(undefined);
  const fitted = useRef<boolean[]>([]);
  useLayoutEffect(() => {
    if (started.current === undefined) return;
    const script = performance.now() - started.current;
    started.current = undefined;
    requestAnimationFrame(() => {
      const frame = performance.now();
      setTimeout(() => {
        const fits = script + performance.now() - frame <= BUDGET_MS;
        fitted.current = [fits, ...fitted.current].slice(0, KEPT_DRAWS);
      });
    });
  });
  const [timer] = useState(() => ({
    start: () => void (started.current = performance.now()),
    cancel: () => (started.current = undefined),
    isQuick: () =>
      fitted.current[0] === true && fitted.current.filter(Boolean).length > fitted.current.length / 2,
  }));
  return timer;
}

import { startTransition, useEffect, useState } from 'react';
import { afterPaint } from '../browser/after-paint.ts';
import { useDrawTimer } from './useDrawTimer.ts';

/**
 * Follows `value` at once, except after `holdIfSlow` where drawing it has lately been slow: then it stays
 * as it is until the next frame is painted, and catches up in a render that a later hold can interrupt.
 * `useDeferredValue` would start that render before the frame, and would also hold back clicks, whose next click must
 * act on what the last one made.
 */
export function useHeldForPaint<T>(value: T): [shown: T, holdIfSlow: () => void] {
  const [held, setHeld] = useState<{ value: T }>();
  const timer = useDrawTimer();
  useEffect(() => {
    if (!held) return;
    return afterPaint(() => {
      timer.start();
      startTransition(() => setHeld(undefined));
    });
  }, [held, timer]);
  const shown = held ? held.value : value;
  function holdIfSlow() {
    if (timer.isQuick()) {
      timer.start();
      setHeld(undefined);
    } else {
      timer.cancel();
      setHeld({ value: shown });
    }
  }
  return [shown, holdIfSlow];
}

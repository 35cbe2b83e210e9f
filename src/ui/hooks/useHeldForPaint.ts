import { startTransition, useEffect, useState } from 'react';
import { afterPaint } from '../browser/after-paint.ts';

/**
 * Follows `value` at once, except after `hold`: then it stays as it is until the next frame is painted, and
 * catches up in a render that a later hold can interrupt. `useDeferredValue` would start that render before the
 * frame, and would also hold back clicks, whose next click must act on what the last one made.
 */
export function useHeldForPaint<T>(value: T): [shown: T, hold: () => void] {
  const [held, setHeld] = useState<{ value: T }>();
  useEffect(() => held && afterPaint(() => startTransition(() => setHeld(undefined))), [held]);
  const shown = held ? held.value : value;
  return [shown, () => setHeld({ value: shown })];
}

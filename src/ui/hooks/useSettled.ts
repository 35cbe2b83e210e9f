import { startTransition, useEffect, useRef, useState } from 'react';

/** Follows a value in the next task, but through a rapid run of changes, as from a held key, it waits for the last. */
export function useSettled<T>(value: T, pauseMs: number): T {
  const [settled, setSettled] = useState(value);
  const lastChange = useRef(-Infinity);
  useEffect(() => {
    const rapid = performance.now() - lastChange.current < pauseMs;
    lastChange.current = performance.now();
    const timer = setTimeout(() => startTransition(() => setSettled(value)), rapid ? pauseMs : 0);
    return () => clearTimeout(timer);
  }, [value, pauseMs]);
  return settled;
}

import { useMemo } from 'react';
import { pause } from '../../../source/pause.ts';
import { useTask, type Task } from '../../hooks/useTask.ts';
import { AFTER_TYPING_MS } from './typing-pause.ts';

export type NameOf = (character: string) => string | undefined;

const cache: { nameOf?: NameOf } = {};

async function load(signal: AbortSignal): Promise<void> {
  await pause(AFTER_TYPING_MS);
  if (!signal.aborted) cache.nameOf = (await import('unicode-name')).unicodeName;
}

/** Taking in the table of names blocks the page for several frames, so it waits until `text` stops changing. */
export function useCharacterNames(text: string): { nameOf: NameOf | undefined; loading: Task<void> } {
  const work = useMemo(
    () => (cache.nameOf || text === '' ? undefined : (signal: AbortSignal) => load(signal)),
    [text],
  );
  return { loading: useTask(work), nameOf: cache.nameOf };
}

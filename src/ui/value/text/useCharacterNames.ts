import { useEffect, useState } from 'react';
import { isTypingIn } from '../../browser/typing.ts';
import { useTask, type Task } from '../../hooks/useTask.ts';
import { AFTER_TYPING_MS } from './typing-pause.ts';

export type NameOf = (character: string) => string | undefined;

let hasLoaded = false;

async function loadNames(): Promise<NameOf> {
  const { unicodeName } = await import('unicode-name');
  hasLoaded = true;
  return unicodeName;
}

/** Taking in the table of names blocks the page for several frames, so it waits for a pause in typing. */
export function useCharacterNames(text: string): Task<NameOf> {
  const [wanted, setWanted] = useState(() => hasLoaded || !isTypingIn(document.activeElement));
  useEffect(() => {
    const timer = setTimeout(() => setWanted(true), AFTER_TYPING_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return useTask(wanted ? loadNames : undefined);
}

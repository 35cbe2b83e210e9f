import { useMemo } from 'react';
import { countGraphemes, graphemesOf } from '../../../codec/text/graphemes.ts';
import { pause } from '../../../source/pause.ts';
import { useTask } from '../../hooks/useTask.ts';
import { AFTER_TYPING_MS } from './typing-pause.ts';

const AT_ONCE = 3000;

/** Long text is counted a little at a time between keystrokes, and is undefined until that is done. */
export function useGraphemeCount(text: string): number | undefined {
  const work = useMemo(() => {
    if (text.length <= AT_ONCE) return undefined;
    return async (signal: AbortSignal) => {
      const graphemes = graphemesOf(text);
      let total = 0;
      for (; !signal.aborted && !graphemes.next().done; total++) {
        if (total % AT_ONCE === 0) await pause(total === 0 ? AFTER_TYPING_MS : 0);
      }
      return total;
    };
  }, [text]);
  const { value } = useTask(work);
  return work ? value : countGraphemes(text);
}

import { useMemo } from 'react';
import { loadedEncoding, loadEncoding, type Encoding } from '../../codec/text/encoding.ts';
import { useTask, type Task } from './useTask.ts';

/** The encodings with these labels. One whose tables are still loading is left out until they arrive. */
export function useEncodings(labels: readonly string[]): {
  encodings: Encoding[];
  loading: Task<Encoding[]>;
} {
  const joined = labels.join();
  const { atHand, work } = useMemo(() => {
    const wanted = joined.split(',').filter(Boolean);
    const found = wanted.flatMap((label) => loadedEncoding(label) ?? []);
    return {
      atHand: found,
      work: found.length < wanted.length ? () => Promise.all(wanted.map(loadEncoding)) : undefined,
    };
  }, [joined]);
  const loading = useTask(work);
  return { encodings: loading.value ?? atHand, loading };
}

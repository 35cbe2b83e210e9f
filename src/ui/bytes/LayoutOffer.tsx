import { BUILT_IN_NAMES, builtInFor, SIGNATURE_BYTES } from '../../codec/layout/built-in/signatures.ts';
import type { ByteSource } from '../../source/byte-source.ts';
import { useMemo } from 'react';
import { useTask } from '../hooks/useTask.ts';
import { builtInSource, openBuiltIn } from '../../state/built-in-layouts.ts';
import { useBytes } from '../hooks/useBytes.ts';

/** Offers the built-in layout that the bytes match, unless that is the source `inUse`. */
export function LayoutOffer({ source, inUse }: { source: ByteSource; inUse?: string }) {
  const head = useBytes(source, 0, SIGNATURE_BYTES);
  const id = head && builtInFor(head, source.size);
  const builtIn = useTask(
    useMemo(() => (id && inUse !== undefined ? () => builtInSource(id) : undefined), [id, inUse]),
  ).latest;
  if (!id || (inUse !== undefined && (builtIn ?? inUse) === inUse)) return null;
  return (
    <button className="tag offer" onClick={() => void openBuiltIn(id)}>
      Read as {BUILT_IN_NAMES[id]} →
    </button>
  );
}

import { useCallback } from 'react';
import { findProfile } from '../../../codec/layout/profiles.ts';
import { count } from '../../../codec/wording.ts';
import type { ReadingRequest } from '../../../source/jobs/layout-worker.ts';
import { findLayoutFits } from '../../../source/layout-session.ts';
import { useTask } from '../../hooks/useTask.ts';
import { readWith } from '../LayoutOptionsBar.tsx';

/** The other profiles and byte orders that account for the data exactly. */
export function OtherFits({ request }: { request: ReadingRequest }) {
  const found = useTask(
    useCallback((signal: AbortSignal) => findLayoutFits(request, signal), [request]),
  ).value;
  if (!found) return null;
  const { profile, order = 'le' } = request.options;
  const others = found.fits.filter((fit) => fit.profile !== profile || (fit.order ?? order) !== order);
  return (
    <>
      <span className="dim">
        {others.length > 0
          ? others.length < found.fits.length
            ? 'Also fits exactly as'
            : 'Fits exactly as'
          : 'No other profile or byte order fits exactly.'}
      </span>
      {others.map((fit) => (
        <button
          key={fit.profile + (fit.order ?? '')}
          className="tag"
          onClick={() => readWith(fit.profile, { order: fit.order === 'be' ? 'be' : undefined })}
        >
          {findProfile(fit.profile)?.name} {fit.order?.toUpperCase()}
        </button>
      ))}
      {found.unchecked > 0 && (
        <span className="dim">{count(found.unchecked, 'was', 'were')} too long to check.</span>
      )}
    </>
  );
}

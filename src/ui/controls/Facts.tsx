import { Fragment, type ReactNode } from 'react';

export type Fact = [label: string, content: ReactNode];

/** Labelled lines. A fact with no content is left out. */
export function Facts({ facts }: { facts: readonly Fact[] }) {
  return (
    <dl className="facts">
      {facts.map(([label, content]) =>
        content === undefined || content === false ? null : (
          <Fragment key={label}>
            <dt>{label}</dt> <dd>{content}</dd>{' '}
          </Fragment>
        ),
      )}
    </dl>
  );
}

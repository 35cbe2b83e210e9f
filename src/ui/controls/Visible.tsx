import { visibleRuns } from '../../codec/text/code-points.ts';

/** Users' text, with each invisible character drawn as its name. None of it can reorder the page around it. */
export function Visible({ text }: { text: string }) {
  return (
    <bdi dir="ltr">
      {visibleRuns(text).map((run, i) =>
        run.invisible ? (
          <span key={i} className="invisible" data-role={run.text === 'BOM' ? 'bom' : undefined}>
            {run.text}
          </span>
        ) : (
          run.text
        ),
      )}
    </bdi>
  );
}

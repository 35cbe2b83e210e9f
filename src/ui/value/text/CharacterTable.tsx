import { memo, useState } from 'react';
import {
  graphemePage,
  linesOf,
  type CodePointLine,
  type ListedGrapheme,
} from '../../../codec/text/character-table.ts';
import { codePointLabel, invisibleName, standalone } from '../../../codec/text/code-points.ts';
import { UNICODE_ENCODINGS } from '../../../codec/text/encoding.ts';
import { count } from '../../../codec/wording.ts';
import { Pager } from '../../controls/Pager.tsx';
import { TaskStatus } from '../../controls/TaskStatus.tsx';
import { Visible } from '../../controls/Visible.tsx';
import { codePointLink } from '../byte-links.ts';
import { useCharacterNames, type NameOf } from './useCharacterNames.ts';

const PAGE_SIZE = 20;

function LineCells({ line, name }: { line: CodePointLine; name: string | undefined }) {
  return (
    <>
      <td data-label="Code point">
        {codePointLabel(line.codePoint)} <span className="character-name">{name}</span>
      </td>
      <td data-label="UTF-16 units">
        {line.units}
        {line.arithmetic.map((step) => (
          <small key={step}>{step}</small>
        ))}
      </td>
      {UNICODE_ENCODINGS.map((encoding, i) => (
        <td key={encoding.label} data-label={encoding.name}>
          {line.hex[i] ?? <span className="error">lone surrogate</span>}
          {i === 0 && (
            <small>
              {line.utf8Bits.map(({ role, digits }, j) =>
                role === 'marker' ? (
                  <span key={j}>
                    {' '}
                    <u data-role={role}>{digits}</u>
                  </span>
                ) : (
                  digits
                ),
              )}
            </small>
          )}
        </td>
      ))}
    </>
  );
}

/** A grapheme is drawn whole, so that a joined emoji looks as it does elsewhere, unless it starts with something unseen. */
function Grapheme({ text, first }: { text: string; first: number }) {
  if (invisibleName(first)) return <Visible text={text} />;
  return (
    <bdi className="grapheme">
      {text === ' ' ? '␣' : standalone(first) + text.slice(String.fromCodePoint(first).length)}
    </bdi>
  );
}

const GraphemeRows = memo(function GraphemeRows({
  nameOf,
  ...grapheme
}: ListedGrapheme & { nameOf: NameOf | undefined }) {
  const { text, unlisted } = grapheme;
  const lines = linesOf(grapheme);
  return (
    <tbody>
      {lines.map((line, i) => (
        <tr key={i} data-link={codePointLink(line.index)}>
          {i === 0 && (
            <th scope="rowgroup" rowSpan={lines.length}>
              <Grapheme text={text} first={line.codePoint} />
              {unlisted > 0 && <small>and {count(unlisted, 'more code point')}</small>}
            </th>
          )}
          <LineCells line={line} name={nameOf?.(String.fromCodePoint(line.codePoint))} />
        </tr>
      ))}
    </tbody>
  );
});

export const CharacterTable = memo(function CharacterTable({ text }: { text: string }) {
  const [wanted, setStart] = useState(0);
  const names = useCharacterNames(text);
  const page = graphemePage(text, wanted, PAGE_SIZE);
  const start = page.graphemes.length > 0 ? wanted : 0;
  const { graphemes, hasMore } = start === wanted ? page : graphemePage(text, 0, PAGE_SIZE);
  return (
    <>
      {names.status === 'failed' && (
        <TaskStatus task={{ ...names, error: 'The character names did not load.' }} doing="Loading names" />
      )}
      <table className="character-table" aria-label="Characters">
        <thead>
          <tr>
            {['grapheme', 'code point', 'UTF-16 units', ...UNICODE_ENCODINGS.map(({ name }) => name)].map(
              (heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ),
            )}
          </tr>
        </thead>
        {graphemes.map((grapheme, i) => (
          <GraphemeRows key={i} {...grapheme} nameOf={names.value} />
        ))}
      </table>
      <Pager
        what="Graphemes"
        start={start}
        shown={graphemes.length}
        hasMore={hasMore}
        pageSize={PAGE_SIZE}
        onMove={setStart}
      />
    </>
  );
});

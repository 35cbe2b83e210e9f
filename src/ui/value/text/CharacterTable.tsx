import { memo, useState } from 'react';
import { characterTable, type CodePointLine } from '../../../codec/text/character-table.ts';
import { codePointLabel, invisibleName, standalone } from '../../../codec/text/code-points.ts';
import { UNICODE_ENCODINGS } from '../../../codec/text/encoding.ts';
import { count } from '../../../codec/wording.ts';
import { Pager } from '../../controls/Pager.tsx';
import { TaskStatus } from '../../controls/TaskStatus.tsx';
import { Visible } from '../../controls/Visible.tsx';
import { useTask } from '../../hooks/useTask.ts';
import { codePointLink } from '../byte-links.ts';

const PAGE_SIZE = 20;

const loadNames = async () => import('unicode-name');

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

export const CharacterTable = memo(function CharacterTable({ text }: { text: string }) {
  const [wanted, setStart] = useState(0);
  const names = useTask(loadNames);
  const page = characterTable(text, wanted, PAGE_SIZE);
  const start = page.graphemes.length > 0 ? wanted : 0;
  const { graphemes, hasMore } = start === wanted ? page : characterTable(text, 0, PAGE_SIZE);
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
        {graphemes.map(({ text: grapheme, lines, unlisted }, i) => (
          <tbody key={i}>
            {lines.map((line, j) => (
              <tr key={j} data-link={codePointLink(line.index)}>
                {j === 0 && (
                  <th scope="rowgroup" rowSpan={lines.length}>
                    <Grapheme text={grapheme} first={line.codePoint} />
                    {unlisted > 0 && <small>and {count(unlisted, 'more code point')}</small>}
                  </th>
                )}
                <LineCells
                  line={line}
                  name={names.value?.unicodeName(String.fromCodePoint(line.codePoint))}
                />
              </tr>
            ))}
          </tbody>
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

import { useDeferredValue, useMemo } from 'react';
import { interpret } from '../../codec/value/interpret.ts';
import { useValue } from '../../state/value.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { onDemand } from '../controls/onDemand.tsx';
import { Mismatch } from './Questions.tsx';
import { ValueInput } from './ValueInput.tsx';
import { ValueTable } from './ValueTable.tsx';
import './value.css';

const TextFacts = onDemand(
  'The character table',
  async () => (await import('./text/TextFacts.tsx')).TextFacts,
);

export function ValueScreen() {
  const { text, reading, variant, ending } = useValue();
  const interpretation = useMemo(
    () => interpret({ text, reading, variant, ending }),
    [text, reading, variant, ending],
  );
  // The box and its reading are painted first. The table follows, and gives way to the next keystroke.
  const meaning = useDeferredValue(
    text !== '' && interpretation.meaning.ok ? interpretation.meaning.value : undefined,
  );
  return (
    <div className="value-screen">
      <ValueInput interpretation={interpretation} />
      <Mismatch meaning={meaning} />
      <Boundary name="The table" resetKey={meaning}>
        {meaning && <ValueTable meaning={meaning} />}
      </Boundary>
      {meaning?.value.reading === 'text' && <TextFacts text={meaning.value.text} />}
    </div>
  );
}

import { useId } from 'react';
import type { Interpretation, Reading } from '../../codec/value/interpret.ts';
import { quote } from '../../codec/wording.ts';
import { restoreTyped, useValue } from '../../state/value.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { Visible } from '../controls/Visible.tsx';

import { Questions } from './Questions.tsx';

const READING_NAMES: Record<Reading, string> = {
  number: 'number',
  text: 'text',
  bytes: 'bytes',
  bits: 'bit pattern',
  date: 'date',
  guid: 'GUID',
};
const MOST_ROWS = 6;

function summaryOf(text: string, typed: string | undefined, meaning: Interpretation['meaning']): string {
  if (text === '') return 'Type a number, text, a date or bytes, or drop a file anywhere.';
  if (!meaning.ok) return meaning.error.message;
  // The rows keep the places that the earlier number gave them, so the type of this one would contradict them.
  return typed !== undefined && meaning.value.value.reading === 'number'
    ? `Changed from ${quote(typed)}.`
    : meaning.value.summary;
}

interface Props {
  interpretation: Interpretation;
  onType: (text: string) => void;
}

export function ValueInput({ interpretation, onType }: Props) {
  const text = useValue((state) => state.text);
  const typed = useValue((state) => (state.typed?.text === state.text ? undefined : state.typed?.text));
  const summaryId = useId();
  const { reading, automatic, offered, suggested, meaning } = interpretation;
  const problem = text !== '' && !meaning.ok;
  const summary = summaryOf(text, typed, meaning);
  const readAs = (chosen: Reading) =>
    useValue.setState({
      reading: chosen === automatic ? undefined : chosen,
      variant: undefined,
      was: undefined,
      first: undefined,
    });
  return (
    <div className="value-input">
      <textarea
        aria-label="Value"
        aria-describedby={summaryId}
        aria-invalid={problem}
        placeholder="10.1f, 0x3f800000, ✈, FF FE 08 27, 2038-01-19"
        rows={text.length > 500 ? MOST_ROWS : text.split('\n', MOST_ROWS).length}
        value={text}
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        autoComplete="off"
        onChange={(event) => onType(event.target.value)}
      />
      <Segmented
        label="Read as"
        options={offered.map((id) => ({ id, label: READING_NAMES[id] }))}
        chosen={reading}
        onChoose={readAs}
      />
      <div className="toolbar value-summary">
        <p id={summaryId} className={problem ? 'error' : 'dim'} role={problem ? 'alert' : undefined}>
          <Visible text={summary} />
        </p>
        {typed !== undefined && <button onClick={restoreTyped}>Restore</button>}
        {meaning.ok && meaning.value.variants.length > 1 && (
          <Segmented
            label="Other readings"
            hideLabel
            options={meaning.value.variants}
            chosen={meaning.value.variant}
            onChoose={(id) =>
              useValue.setState({
                variant: id === meaning.value.variants[0]?.id ? undefined : id,
                was: undefined,
              })
            }
          />
        )}
        {suggested && text !== '' && (
          <button onClick={() => readAs(suggested)}>Read as {READING_NAMES[suggested]}</button>
        )}
      </div>
      <Questions />
    </div>
  );
}

import { useMemo } from 'react';
import { interpret, type Meaning } from '../../codec/value/interpret.ts';
import { arrange, rowKinds } from '../../codec/value/rows.ts';
import { useValue, type ValueState } from '../../state/value.ts';
import { useEncodings } from '../hooks/useEncodings.ts';

/** All that a keystroke changes. It comes as props, since the table is drawn a frame after the store has changed. */
export interface Subject extends Pick<ValueState, 'was' | 'first'> {
  meaning: Meaning;
}

export function useRows({ meaning, was, first }: Subject) {
  const bom = useValue((state) => state.bom);
  const ending = useValue((state) => state.ending);
  const labels = useValue((state) => state.encodings);
  const { value } = meaning;
  const { encodings, loading } = useEncodings(
    value.reading === 'text' || value.reading === 'bytes' ? labels : [],
  );
  const rows = useMemo(() => {
    const before =
      was === undefined ? undefined : interpret({ text: was, reading: value.reading, ending }).meaning;
    const basis = before?.ok ? before.value : meaning;
    const kinds = rowKinds(
      value.reading,
      bom,
      encodings.map(({ format }) => format),
    );
    const lead = first ?? basis.lead;
    return { lead, ...arrange(kinds, value, basis.value, lead) };
  }, [meaning, value, was, first, bom, ending, encodings]);
  return { ...rows, loading };
}

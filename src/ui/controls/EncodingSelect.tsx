import { ENCODINGS, type EncodingName } from '../../codec/text/encoding.ts';

interface Props {
  label: string;
  chosen: string;
  /** The wording of an empty choice, if there is one. */
  none?: string;
  encodings?: readonly EncodingName[];
  onChoose: (label: string) => void;
}

export function EncodingSelect({ label, chosen, none, encodings = ENCODINGS, onChoose }: Props) {
  return (
    <select aria-label={label} value={chosen} onChange={(event) => onChoose(event.target.value)}>
      {none !== undefined && <option value="">{none}</option>}
      {encodings.map((encoding) => (
        <option key={encoding.label} value={encoding.label}>
          {encoding.name}
        </option>
      ))}
    </select>
  );
}

import { useId, type ReactNode } from 'react';

interface Props<Id> {
  label: string;
  hideLabel?: boolean;
  options: readonly { id: Id; label: ReactNode }[];
  chosen: Id | undefined;
  onChoose: (id: Id) => void;
}

/** Radio buttons drawn as one control. */
export function Segmented<Id extends string | number>({
  label,
  hideLabel,
  options,
  chosen,
  onChoose,
}: Props<Id>) {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {!hideLabel && <span className="dim">{label}</span>}
      <span className="segments">
        {options.map((option) => (
          <label key={option.id}>
            <input
              type="radio"
              name={name}
              checked={option.id === chosen}
              onChange={() => onChoose(option.id)}
            />
            <span>{option.label}</span>
          </label>
        ))}
      </span>
    </div>
  );
}

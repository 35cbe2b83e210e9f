import { useState } from 'react';
import { useLayout } from '../../state/layout.ts';
import { editLayout } from '../../state/saved-layouts.ts';

/** Values apart from the source, for a C struct or a Python format, which have no place for them. */
export function ValuesBox() {
  const values = useLayout((state) => state.values);
  const [toggled, setOpen] = useState<boolean>();
  const open = toggled ?? values !== '';
  return (
    <div className="values-box">
      <button className="disclosure" aria-expanded={open} onClick={() => setOpen(!open)}>
        Field contents as JSON{values !== '' && !open && ' (in use)'}
      </button>
      {open && (
        <textarea
          aria-label="Field contents as JSON"
          placeholder={'{ "id": "513", "items": ["1", "2"] }\nA Python format’s fields are v0, v1, …'}
          rows={5}
          spellCheck={false}
          value={values}
          onChange={(event) => {
            setOpen(true);
            editLayout({ values: event.target.value });
          }}
        />
      )}
    </div>
  );
}

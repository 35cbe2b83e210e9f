import { useState } from 'react';
import { BUILT_IN_NAMES, type BuiltInId } from '../../codec/layout/built-in/signatures.ts';
import { quote } from '../../codec/wording.ts';
import { toast } from '../../state/app.ts';
import { openBuiltIn } from '../../state/built-in-layouts.ts';
import { useLayout } from '../../state/layout.ts';
import {
  deleteLayout,
  holdsTyped,
  openLayoutKeys,
  restoreDraft,
  saveLayout,
  useShelf,
} from '../../state/saved-layouts.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { Popover } from '../controls/Popover.tsx';
import { Visible } from '../controls/Visible.tsx';

function SaveDialog({ onClose }: { onClose: () => void }) {
  const [typed, setName] = useState('');
  const name = typed.trim();
  const replaces = useShelf((shelf) => shelf.saved.some((layout) => layout.name === name));
  return (
    <Dialog title="Save this layout" onClose={onClose}>
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault();
          saveLayout(name);
          toast('Saved under Layouts.');
          onClose();
        }}
      >
        <input
          className="grow"
          aria-label="Name"
          placeholder="Name"
          maxLength={80}
          value={typed}
          onChange={(event) => setName(event.target.value)}
        />
        <button className="primary" disabled={name === ''}>
          {replaces ? 'Replace' : 'Save'}
        </button>
      </form>
      <p className="dim">It is kept in this browser, with its profiles and options.</p>
    </Dialog>
  );
}

export function LayoutMenu() {
  const { saved, draft } = useShelf();
  const showsDraft = useLayout((state) => holdsTyped(draft, state));
  const [saving, setSaving] = useState(false);
  return (
    <>
      <Popover label="Layouts" menu>
        <button onClick={() => setSaving(true)}>Save this layout…</button>
        {draft && !showsDraft && <button onClick={restoreDraft}>Back to my draft</button>}
        {saved.length > 0 && <h2>Saved</h2>}
        {saved.map(({ name, keys }) => (
          <div key={name} className="saved-layout">
            <button className="quiet grow" onClick={() => openLayoutKeys(keys)}>
              <Visible text={name} />
            </button>
            <button
              className="quiet"
              aria-label={`Delete ${name}`}
              onClick={() => confirm(`Delete the layout ${quote(name)}?`) && deleteLayout(name)}
            >
              ×
            </button>
          </div>
        ))}
        <h2>Built in</h2>
        {(Object.keys(BUILT_IN_NAMES) as BuiltInId[]).map((id) => (
          <button key={id} onClick={() => void openBuiltIn(id)}>
            {BUILT_IN_NAMES[id]}
          </button>
        ))}
      </Popover>
      {saving && <SaveDialog onClose={() => setSaving(false)} />}
    </>
  );
}

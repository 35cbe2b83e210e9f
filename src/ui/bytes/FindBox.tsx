import {
  changeQuery,
  clearSearch,
  FIND_MODES,
  startSearch,
  stepMatch,
  useSearch,
} from '../../state/search.ts';
import { useView } from '../../state/view.ts';

export const FIND_ID = 'find';

const MODES = {
  text: { name: 'Text', hint: 'Find text' },
  hex: { name: 'Hex', hint: 'FF FE ?? 27' },
  regex: { name: 'Regex', hint: 'id=\\d+' },
  value: { name: 'Any value', hint: '273.15, Zürich or a date' },
};

/** Enter starts the search, and then steps through its matches. */
function submit(backwards: boolean): void {
  const { typed, started, search } = useSearch.getState();
  if (typed !== started || search?.status === 'failed' || search?.status === 'cancelled') startSearch();
  else {
    useView.setState({ panel: 'matches' });
    stepMatch(backwards ? -1 : 1);
  }
}

export function FindBox() {
  const { by, text } = useSearch((state) => state.typed);
  const mode = FIND_MODES.find((id) => id === by) ?? 'text';
  return (
    <div className="find-box" role="search">
      <input
        id={FIND_ID}
        type="search"
        aria-label="Find"
        placeholder={MODES[mode].hint}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => {
          changeQuery({ text: event.target.value });
          if (event.target.value === '') clearSearch();
        }}
        onKeyDown={(event) =>
          event.key === 'Enter' && !event.nativeEvent.isComposing && submit(event.shiftKey)
        }
      />
      <select
        aria-label="Search by"
        value={mode}
        onChange={(event) => {
          changeQuery({
            by: FIND_MODES.find((id) => id === event.target.value) ?? 'text',
            encoding: undefined,
          });
          if (useSearch.getState().started) startSearch();
        }}
      >
        {FIND_MODES.map((id) => (
          <option key={id} value={id}>
            {MODES[id].name}
          </option>
        ))}
      </select>
    </div>
  );
}

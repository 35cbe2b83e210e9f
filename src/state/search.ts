/** Find: what is being looked for in the open document, and what has been found. */
import { create } from 'zustand';
import type { Match } from '../codec/find/matcher.ts';
import type { Query } from '../codec/find/query.ts';
import { describeFailure } from '../source/byte-source.ts';
import { expectSearch, giveWay, search, type SearchResult } from '../source/search.ts';
import { useDocument } from './document.ts';
import { encodingOf, selectedRange, selectRange, useView } from './view.ts';

export const FIND_MODES = ['text', 'hex', 'regex', 'value'] as const;

export interface Search extends SearchResult {
  /** As it runs, with the document's encoding filled in. */
  query: Query;
  /** Where it started: past 0 when it goes on after a full list. */
  from: number;
  /** Whether its first match is to be selected. */
  jumps: boolean;
  status: 'running' | 'done' | 'failed' | 'cancelled';
  error?: string;
  chosen?: Match | undefined;
}

interface SearchState {
  /** What is in the Find box, with its options. */
  typed: Query;
  /** The query that was last started, as it was typed. */
  started?: Query | undefined;
  search?: Search | undefined;
}

export const useSearch = create<SearchState>(() => ({ typed: { by: 'text', text: '' } }));

const AFTER_EDIT_MS = 250;

let running = new AbortController();
let restart: ReturnType<typeof setTimeout> | undefined;

function change(news: Partial<Search>): void {
  const { search: before } = useSearch.getState();
  if (before) useSearch.setState({ search: { ...before, ...news } });
}

/** Selects a match's bytes. A value's match also opens its row in the inspector. */
export function chooseMatch(match: Match): void {
  const [reading] = match.readings ?? [];
  change({ chosen: match });
  selectRange({ start: match.offset, end: match.offset + match.length });
  if (!reading) return;
  const order = reading.order ?? 'le';
  useView.setState({
    row: { format: reading.format, order },
    ...((order === 'cdab' || order === 'badc') && { wordOrders: true }),
  });
}

/** The encoding that a query runs in. */
function encodingFor({ by, encoding }: Query): string | undefined {
  if ((by !== 'text' && by !== 'regex') || encoding === RAW) return undefined;
  return encoding ?? encodingOf(useView.getState(), useDocument.getState().guesses);
}

async function run(typed: Query, from: number, jumps: boolean): Promise<void> {
  const { current } = useDocument.getState();
  running.abort();
  const { signal } = (running = new AbortController());
  if (!current) {
    useSearch.setState({ started: typed });
    return;
  }
  const query = { ...typed, encoding: encodingFor(typed) };
  useSearch.setState({
    started: typed,
    search: { query, from, jumps, status: 'running', matches: [], done: 0, full: false, cappedKinds: [] },
  });
  const { selection } = useView.getState();
  const rank = typed.by === 'value' ? import('../codec/find/value/find-value.ts') : undefined;
  const show = async (result: SearchResult, status: Search['status']) => {
    const matches = (await rank)?.rankValues(result.matches, true) ?? result.matches;
    if (signal.aborted) return;
    change({ ...result, matches, status });
    // The first match is shown unless the user has moved on. A value's best is not known until the end.
    if (jumps && matches[0] && selection === useView.getState().selection && (status === 'done' || !rank))
      chooseMatch(matches[0]);
  };
  try {
    await show(
      await search(
        current.source.blob(),
        query,
        from,
        signal,
        (result) => void show(result, 'running').catch(() => undefined),
      ),
      'done',
    );
  } catch (error) {
    if (!signal.aborted) change({ status: 'failed', error: describeFailure(error) });
  }
}

/** As an encoding, this makes a regular expression see raw bytes. */
export const RAW = 'raw';

export function changeQuery(news: Partial<Query>): void {
  if (news.text) expectSearch(useDocument.getState().current?.source.size ?? 0);
  useSearch.setState({ typed: { ...useSearch.getState().typed, ...news } });
}

export function startSearch(from = 0, jumps = true): void {
  const { typed } = useSearch.getState();
  if (typed.text === '') return;
  if (jumps) useView.setState({ panel: 'matches' });
  void run(typed, from, jumps);
}

export function cancelSearch(): void {
  running.abort();
  change({ status: 'cancelled' });
}

export function clearSearch(): void {
  running.abort();
  useSearch.setState({ started: undefined, search: undefined });
}

/** The next or previous match from the cursor, round the ends. A value's matches go by rank. */
export function stepMatch(direction: 1 | -1): void {
  const { matches = [], chosen, query } = useSearch.getState().search ?? {};
  const { start, end } = selectedRange(useView.getState().selection);
  const onChosen =
    chosen && (query?.by === 'value' || (chosen.offset === start && chosen.length === end - start));
  const place = onChosen
    ? matches.findIndex(({ offset, length }) => offset === chosen.offset && length === chosen.length)
    : -1;
  const nearest =
    query?.by === 'value'
      ? 0
      : direction > 0
        ? Math.max(
            0,
            matches.findIndex(({ offset }) => offset >= start),
          )
        : matches.findLastIndex(({ offset }) => offset < start);
  const match = matches.at(place >= 0 ? (place + direction) % matches.length : nearest);
  if (match) chooseMatch(match);
}

/** Runs a search that was asked for before there was a document. */
export function startAwaitedSearch(): void {
  const { started, search: begun } = useSearch.getState();
  if (started && !begun) startSearch();
}

/** A search in the encoding shown runs again when that is guessed or chosen. */
function followEncoding(): void {
  const { started, search: last } = useSearch.getState();
  if (!started || !last || last.status === 'cancelled') return;
  const unset = started.by === 'text' ? 'utf-8' : RAW;
  if ((last.query.encoding ?? unset) !== (encodingFor(started) ?? unset))
    void run(started, 0, last.jumps && !last.chosen);
}

useView.subscribe((now, before) => {
  if (now.encoding !== before.encoding) followEncoding();
  if (now.top !== before.top || now.selection !== before.selection) giveWay();
});

// Another document ends the search. An edit makes its offsets stale, so it runs again.
useDocument.subscribe(({ current }, before) => {
  if (current?.source === before.current?.source) {
    followEncoding();
    return;
  }
  const { started, search: stale } = useSearch.getState();
  clearTimeout(restart);
  if (current?.id !== before.current?.id && stale) clearSearch();
  else if (started && stale) {
    running.abort();
    change({ matches: [], ...(stale.status !== 'cancelled' && { status: 'running', done: 0 }) });
    if (stale.status !== 'cancelled')
      restart = setTimeout(() => void run(started, stale.from, false), AFTER_EDIT_MS);
  }
});

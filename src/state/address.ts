/** Keeps the address bar and the app in step. Back and Forward move between screens, not keystrokes. */
import { LIMITS } from '../codec/limits.ts';
import { notify, useApp } from './app.ts';
import { useDocument } from './document.ts';
import { useLayout } from './layout.ts';
import { parseLink, type Screen } from './link/fragment.ts';
import { valueKeys } from './link/value-keys.ts';
import { applyLink, shownDocument, viewLink, type HistoryEntry } from './link/view-link.ts';
import { useSearch } from './search.ts';
import { useValue } from './value.ts';
import { useView } from './view.ts';

/**
 * Changing the address is slow, so it waits for a pause. The pause is long while a value is being typed, where a
 * change would hold up the next key, and after a burst: browsers refuse more than about three a second for long.
 */
const BURST_WRITES = 40;
const PAUSE_MS = 120;
const LONG_PAUSE_MS = 350;

/** A file's bytes never enter the address. Typed, pasted and linked bytes do, while they fit. */
async function currentAddress(): Promise<string> {
  const { screen } = useApp.getState();
  if (screen === 'value' && useValue.getState().fromFile) return '#/value?v=1&local=1';
  const current = shownDocument();
  const size = current && current.origin !== 'file' ? current.source.size : Infinity;
  const withBytes = size <= LIMITS.linkBytes ? viewLink({ start: 0, end: size }) : undefined;
  for (const link of await Promise.all([withBytes, viewLink()])) if (link?.ok) return link.value;
  return `#/${screen}?v=1&over=1`;
}

let writing = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;
let recentWrites: number[] = [];
/** Counts moves through history. A write that was begun before one must not land on the new entry. */
let visits = 0;
let opening = false;

function write(method: 'pushState' | 'replaceState'): void {
  clearTimeout(timer);
  timer = undefined;
  const visit = visits;
  const value = useValue.getState();
  const entry: HistoryEntry = {
    documentId: useDocument.getState().current?.id,
    ...(value.fromFile && { value: valueKeys(value) }),
  };
  const address = currentAddress();
  writing = writing
    .then(async () => {
      const fragment = await address;
      if (visit !== visits) return;
      recentWrites = [...recentWrites.filter((time) => Date.now() - time < 30_000), Date.now()];
      history[method](entry, '', fragment);
    })
    .catch(() => notify('The browser would not update the address. Use Share for a link to this view.'));
}

/** One character added, taken away, or put in place of all the rest. */
function looksTyped(before: string, now: string): boolean {
  return now !== before && (now.length === 1 || Math.abs(now.length - before.length) === 1);
}

function scheduleWrite(typing = false): void {
  clearTimeout(timer);
  const pause = typing || recentWrites.length >= BURST_WRITES ? LONG_PAUSE_MS : PAUSE_MS;
  if (!opening) timer = setTimeout(() => write('replaceState'), pause);
}

/** Moves to a screen as a new history entry. `change` prepares it, after the entry being left is up to date. */
export function goToScreen(screen: Screen, change?: () => void): void {
  const moves = useApp.getState().screen !== screen;
  if (moves) write('replaceState');
  useApp.setState({ notice: undefined });
  change?.();
  useApp.setState({ screen });
  if (moves) write('pushState');
}

async function openAddress(): Promise<void> {
  const visit = ++visits;
  clearTimeout(timer);
  timer = undefined;
  opening = true;
  const entry = (history.state ?? {}) as HistoryEntry;
  const link = await parseLink(location.hash);
  if (visit !== visits) return;

  let problems = link.ok ? [link.value.warning ?? ''] : [link.error.message];
  if (link.ok && link.value.keys.over) {
    useApp.setState({ screen: link.value.screen });
    problems = ['This view held more than fits in an address, so the address does not bring it back.'];
  } else if (link.ok) problems.push(...applyLink(link.value, entry));
  const notice = problems.filter(Boolean).join(' ') || undefined;
  useApp.setState({ notice });
  opening = false;
  // A link with a problem stays in the address bar, where it can be looked at and mended.
  if (!notice) scheduleWrite();
}

/** Shows what the address says, and from then on follows it and writes to it. */
export async function startAddress(): Promise<void> {
  await openAddress();
  addEventListener('popstate', () => void openAddress());
  // Someone who leaves the page for the address bar gets it up to date.
  addEventListener('blur', () => timer !== undefined && write('replaceState'));
  useValue.subscribe((now, before) => scheduleWrite(looksTyped(before.text, now.text)));
  for (const store of [useView, useLayout]) store.subscribe(() => scheduleWrite());
  useDocument.subscribe((now, before) => {
    if (now.current !== before.current || now.compared !== before.compared) scheduleWrite();
  });
  useSearch.subscribe((now, before) => {
    if (now.started !== before.started) scheduleWrite();
  });
}

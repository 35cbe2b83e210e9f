/** Saved layouts and the current draft, kept in the browser as the keys of a link. */
import { create } from 'zustand';
import { useLayout, type LayoutState } from './layout.ts';
import type { Keys } from './link/fragment.ts';
import { KeyReader } from './link/key-reader.ts';
import { layoutKeys, readLayoutKeys } from './link/layout-keys.ts';
import { isRecord, loadRecord, storeRecord } from './storage.ts';

export interface SavedLayout {
  name: string;
  keys: Keys;
}

interface Shelf {
  draft?: Keys | undefined;
  saved: SavedLayout[];
}

const KEY = 'bytelens.layouts';

const isKeys = (value: unknown): value is Keys =>
  isRecord(value) && Object.values(value).every((text) => typeof text === 'string');
const isSaved = (value: unknown): value is SavedLayout =>
  isRecord(value) && typeof value.name === 'string' && isKeys(value.keys);

function loadShelf(): Shelf | undefined {
  const { draft, saved } = loadRecord(KEY);
  return Array.isArray(saved)
    ? { draft: isKeys(draft) ? draft : undefined, saved: saved.filter(isSaved) }
    : undefined;
}

export const useShelf = create<Shelf>(() => loadShelf() ?? { saved: [] });

let storageWorks = true;

/** Starts from what is stored now, so that two tabs do not undo each other's saves. */
function changeShelf(change: (shelf: Shelf) => Partial<Shelf>): void {
  const before = (storageWorks ? loadShelf() : undefined) ?? useShelf.getState();
  const shelf = { ...before, ...change(before) };
  useShelf.setState(shelf);
  storageWorks = storeRecord(KEY, shelf);
}

export function openLayoutKeys(keys: Keys): void {
  useLayout.setState(readLayoutKeys(new KeyReader(keys), false), true);
}

/** Whether the keys hold all that was typed here. Options are a click away, and do not count. */
export function holdsTyped(keys: Keys | undefined, { source, values }: LayoutState): boolean {
  return keys?.src === source && (keys.values ?? '') === values;
}

export function restoreDraft(): void {
  const { draft } = useShelf.getState();
  if (draft) openLayoutKeys(draft);
}

/**
 * A change by the user, which becomes the draft. A link or a built-in layout leaves the draft alone until it is
 * itself edited, and the earlier draft then moves to the saved layouts, so that nothing typed is lost.
 */
export function editLayout(change: Partial<LayoutState>): void {
  const before = useLayout.getState();
  useLayout.setState(change);
  const keys = layoutKeys(useLayout.getState());
  changeShelf(({ draft, saved }) => {
    const continues = draft === undefined || holdsTyped(draft, before);
    const typed = change.source !== undefined || change.values !== undefined;
    if (continues) return typed || draft ? { draft: keys } : {};
    if (!typed) return {};
    const isKept =
      saved.some((layout) => layout.keys.src === draft.src && layout.keys.values === draft.values) ||
      !draft.src?.trim();
    return { draft: keys, saved: isKept ? saved : [...saved, { name: freeName(saved), keys: draft }] };
  });
}

function freeName(saved: SavedLayout[]): string {
  let number = 1;
  while (saved.some(({ name }) => name === `Earlier draft ${number}`)) number++;
  return `Earlier draft ${number}`;
}

export function saveLayout(name: string): void {
  changeShelf(({ saved }) => ({
    saved: [
      ...saved.filter((layout) => layout.name !== name),
      { name, keys: layoutKeys(useLayout.getState()) },
    ],
  }));
}

export function deleteLayout(name: string): void {
  changeShelf(({ saved }) => ({ saved: saved.filter((layout) => layout.name !== name) }));
}

/** Preferences that outlast a visit. */
import { create } from 'zustand';
import { displayFrom, type Display } from './display.ts';
import { isRecord, loadRecord, storeRecord } from './storage.ts';

export const THEMES = ['system', 'light', 'dark'] as const;

export interface Settings {
  theme: (typeof THEMES)[number];
  display: Display;
  /** The ids of the inspector's pinned formats. */
  pinned: string[];
}

const KEY = 'bytelens.settings';

function loadSettings(): Settings {
  const stored = loadRecord(KEY);
  const display = isRecord(stored.display) ? stored.display : {};
  return {
    theme: THEMES.find((theme) => theme === stored.theme) ?? 'system',
    display: displayFrom((key, choices) => choices.find((choice) => choice === display[key])),
    pinned: Array.isArray(stored.pinned) ? stored.pinned.filter((id) => typeof id === 'string') : [],
  };
}

export const useSettings = create<Settings>(loadSettings);

export function changeSettings(change: Partial<Settings>): void {
  useSettings.setState(change);
  storeRecord(KEY, { ...loadRecord(KEY), ...change });
}

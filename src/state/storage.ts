/** Small JSON records in localStorage, each as `{ "version": 1, "data": … }`. The app goes on without them. */
import { notify } from './app.ts';

const VERSION = 1;

/** Records that this release cannot read. They are left as they are for one that can. */
const unreadable = new Set<string>();
let warned = false;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function loadRecord(key: string): Record<string, unknown> {
  let text: string | null = null;
  try {
    text = localStorage.getItem(key);
    const stored: unknown = JSON.parse(text ?? 'null');
    if (isRecord(stored) && stored.version === VERSION && isRecord(stored.data)) return stored.data;
  } catch {
    // Denied storage is reported when there is something to keep, and a damaged record just below.
  }
  if (text !== null) unreadable.add(key);
  return {};
}

/** Returns whether it was kept. */
export function storeRecord(key: string, data: object): boolean {
  let problem = 'What is stored in this browser is damaged or from a newer version, and is left untouched';
  try {
    if (!unreadable.has(key)) {
      localStorage.setItem(key, JSON.stringify({ version: VERSION, data }));
      return true;
    }
  } catch {
    problem = 'Storage is unavailable in this browser';
  }
  if (!warned) notify(`${problem}, so settings and layouts last only until this tab closes.`);
  warned = true;
  return false;
}

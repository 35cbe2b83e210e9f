/** The Bytes screen in a link. Offsets in a link are true offsets, which count from `base`. */
import type { Bytes, Range } from '../../codec/bytes.ts';
import { catalogue } from '../../codec/catalogue.ts';
import { isOrder } from '../../codec/order.ts';
import { findEncoding } from '../../codec/text/encoding.ts';
import { memorySource } from '../../source/byte-source.ts';
import { displayFrom, USUAL_DISPLAY, type Display } from '../display.ts';
import { showDocument, useDocument } from '../document.ts';
import { encodingOf, PANELS, selectedRange, selectionOf, useView } from '../view.ts';
import type { Keys } from './fragment.ts';
import { unless, type KeyReader } from './key-reader.ts';

const DISPLAY_KEYS: (keyof Display)[] = ['cols', 'group', 'grouped', 'offsets', 'colour'];

/** The keys that say which bytes these are. `range` is the part of the document that the link holds. */
export function documentKeys(range: Range): Keys {
  const { current, guesses } = useDocument.getState();
  if (!current) return {};
  const view = useView.getState();
  const isWhole = range.end - range.start === current.source.size;
  return {
    name: current.name,
    base: unless(current.base + range.start, 0),
    // A part of a file has lost its BOM, so the link carries the encoding that the whole was seen in.
    enc: isWhole ? view.encoding : encodingOf(view, guesses),
  };
}

export function bytesKeys(range: Range): Keys {
  const base = useDocument.getState().current?.base ?? 0;
  const view = useView.getState();
  const { start, end } = selectedRange(view.selection);
  return {
    at: start > 0 || end > 1 ? String(base + start) : undefined,
    len: unless(end - start, 1),
    top: view.top > range.start && view.top < range.end ? String(base + view.top) : undefined,
    panel: view.panel,
    row: view.row && `${view.row.format},${view.row.order}`,
    words: unless(view.wordOrders ?? false, false),
    ...Object.fromEntries(DISPLAY_KEYS.map((key) => [key, unless(view.display[key], USUAL_DISPLAY[key])])),
  };
}

export function openLinkedBytes(keys: KeyReader, bytes: Bytes): void {
  const base = keys.integer('base', 0, Number.MAX_SAFE_INTEGER - bytes.length) ?? 0;
  showDocument({ origin: 'link', name: keys.text('name'), base, source: memorySource(bytes) });
  useView.setState({ encoding: keys.read('enc', (label) => findEncoding(label)?.label) });
}

export function applyBytesKeys(keys: KeyReader): void {
  const { current } = useDocument.getState();
  if (!current) return;
  const { base, source } = current;
  const start = (keys.integer('at', base, base + source.size) ?? base) - base;
  const length = keys.integer('len', 0, Math.max(source.size - start, 1)) ?? 1;
  const top = keys.integer('top', base, base + source.size);
  useView.setState({
    selection: selectionOf({ start, end: start + length }),
    top: top === undefined ? 0 : top - base,
    reveal: top === undefined,
    panel: keys.choice('panel', PANELS),
    wordOrders: keys.flag('words'),
    row: keys.read('row', (text) => {
      const [format = '', order = 'le'] = text.split(',');
      return isOrder(order) && catalogue.some(({ id }) => id === format) ? { format, order } : undefined;
    }),
    display: displayFrom((key, choices) => keys.choice(key, choices)),
  });
}

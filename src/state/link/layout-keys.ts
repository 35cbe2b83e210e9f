/** The Layout screen in a link. */
import { findProfile } from '../../codec/layout/profiles.ts';
import { ORDERS } from '../../codec/order.ts';
import { findEncoding } from '../../codec/text/encoding.ts';
import type { LayoutState } from '../layout.ts';
import type { Keys } from './fragment.ts';
import { unless, type KeyReader } from './key-reader.ts';

export function layoutKeys(state: LayoutState): Keys {
  return {
    mode: unless(state.mode, 'write'),
    profile: state.profiles.join(),
    order: state.order,
    encoding: state.encoding,
    radix: unless(state.base, 10),
    separators: state.separators,
    eol: state.eol,
    from: unless(state.offset, 0),
    src: state.source,
    values: unless(state.values, ''),
  };
}

/** A link that holds bytes reads them, unless it says otherwise. */
export function readLayoutKeys(keys: KeyReader, hasBytes: boolean): LayoutState {
  return {
    source: keys.text('src') ?? '',
    mode: keys.choice('mode', ['write', 'read']) ?? (hasBytes ? 'read' : 'write'),
    profiles: keys.read('profile', (text) =>
      text.split(',').every(findProfile) ? [...new Set(text.split(','))] : undefined,
    ) ?? ['packed'],
    order: keys.choice('order', ORDERS),
    encoding: keys.read('encoding', (label) => findEncoding(label)?.label),
    base: keys.integer('radix', 0, 36),
    separators: keys.text('separators'),
    eol: keys.choice('eol', ['unix', 'dos', 'mac']),
    offset: keys.integer('from'),
    values: keys.text('values') ?? '',
  };
}

/** Which profiles and byte orders account for some data exactly. */
import { PLAIN_ORDERS, type Order } from '../order.ts';
import { statesOrder } from './compile.ts';
import { prepareReading } from './layout.ts';
import type { Data } from './model.ts';
import { PROFILES, type LayoutOptions } from './profiles.ts';
import { isPythonFormat } from './syntax/python.ts';
import { readTree } from './tree.ts';

export interface Fit {
  profile: string;
  /** Absent where the profile or the layout settles it. */
  order?: Order;
}

const MOST_STEPS = 1_000_000;

/** `unchecked` counts those that took too many steps to tell. */
export async function findFits(
  source: string,
  data: Data,
  options: LayoutOptions,
): Promise<{ fits: Fit[]; unchecked: number }> {
  const fits: Fit[] = [];
  let unchecked = 0;
  // A Python format names its own sizes and order.
  for (const { id, fixedOrder, textual } of isPythonFormat(source) ? [] : PROFILES) {
    for (const fit of fixedOrder
      ? [{ profile: id }]
      : PLAIN_ORDERS.map((order) => ({ profile: id, order }))) {
      const layout = await prepareReading(source, data, { ...options, order: undefined, ...fit });
      const tree = layout.ok ? readTree(layout.value, data, { mostSteps: MOST_STEPS }) : undefined;
      // A text stream reads anything as zeros, so it fits only when it has nothing to remark on.
      const orderMatters = layout.ok && !statesOrder(layout.value);
      if (tree?.exact && !(textual && tree.notes.length > 0)) fits.push(orderMatters ? fit : { profile: id });
      if (tree?.outOfSteps) unchecked++;
      if (!orderMatters) break;
    }
  }
  return { fits, unchecked };
}

/** A person typing ordinary values. */
import { randomFrom } from '../mistakes.ts';
import { watchKeystrokes } from './probes.ts';

const INPUTS = [
  '3.14159265358979',
  '305419896',
  '-273.15f',
  '0.010m',
  '6.02214076e23',
  '0x3f800000',
  'Gate 4 is open',
  'FF FE 08 27',
  '1234567.891',
  '65535',
];

/** The shortest and longest gap between keys, in ms. Uneven gaps keep the keys from falling in step with the frames. */
export const PACES = { brisk: [100, 300], fast: [60, 200] };
const KEY_DOWN_MS = 45;
const BEFORE_INPUT_MS = 400;

/** Types each input over the one before, and gives the latencies that `watchKeystrokes` collects. */
export async function typeInputs(page, [shortest, longest], seed) {
  const { fraction } = randomFrom(seed);
  const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));
  await page.evaluate(watchKeystrokes);
  for (const text of INPUTS) {
    await page.locator('textarea').selectText();
    await wait(BEFORE_INPUT_MS);
    for (const key of text) {
      const gap = shortest + (longest - shortest) * fraction();
      await Promise.all([page.keyboard.type(key, { delay: KEY_DOWN_MS }), wait(gap)]);
    }
  }
  await wait(BEFORE_INPUT_MS);
  return page.evaluate(() => window.latencies);
}

import { EXAMPLES } from '../../src/ui/shell/examples.ts';
import { sample } from '../cases.ts';
import { expect, test } from './app.ts';

const SHOWS = [
  'UTF-16 LE with BOM',
  'high surrogate',
  'is 10 at scale 3',
  '0.100000001490116119384765',
  '12 34 56 78',
  'float32 byte order',
  'modified UTF-8',
  /sizeof 24[^]*sizeof 16[^]*11 bytes/,
  /fits the data exactly[^]*"alert"/,
  /fits the data exactly[^]*IHDR/,
  'Read as Base64',
];

test('each example is one click, and shows what its story says', async ({ app, page }) => {
  await app.open();
  expect(SHOWS).toHaveLength(EXAMPLES.length);
  for (const [i, { title, story }] of EXAMPLES.entries()) {
    await app.button('Examples').click();
    await page.getByRole('link', { name: title }).click();
    await expect(page.getByRole('main')).toContainText(SHOWS[i]);
    await expect(page.getByRole('region', { name: 'Messages' })).toContainText(story);
    await expect(app.alert).toHaveCount(0);
  }
  expect(await app.download(() => app.button('Save').click())).toEqual({
    name: 'bytes.png',
    content: Buffer.from(sample('dot.png')),
  });
});

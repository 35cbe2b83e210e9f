import { defineConfig } from '@playwright/test';
import { launchOptions } from '../browser/launch.ts';

const { executablePath, args } = await launchOptions();

export default defineConfig({
  outputDir: '../../test-results',
  testMatch: '*.bench.ts',
  timeout: 20 * 60_000,
  workers: 1,
  reporter: 'line',
  use: {
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
    launchOptions: { executablePath, args: [...args, '--enable-blink-features=ForceEagerMeasureMemory'] },
  },
});

import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/app', assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
  worker: { format: 'es' },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'public', include: ['tests/public/*.test.ts'] } },
      {
        extends: true,
        test: { name: 'unit', include: ['tests/{codec,source,state,cli,docs}/**/*.test.ts'] },
      },
      {
        extends: true,
        test: {
          name: 'ui',
          include: ['tests/ui/*.test.tsx'],
          environment: 'jsdom',
          setupFiles: 'tests/ui/setup.ts',
        },
      },
    ],
  },
});

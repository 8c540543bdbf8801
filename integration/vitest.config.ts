import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Vitest finds this file from each package below it.
export default defineConfig({
  root: process.cwd(),
  test: {
    include: ['*.test.ts'],
    setupFiles: [fileURLToPath(new URL('../test/support/seed.ts', import.meta.url))],
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 600_000,
  },
});

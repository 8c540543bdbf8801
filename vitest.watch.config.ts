import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { binding } from './scripts/binding.ts';
import { entry } from './scripts/entries.ts';

// `faultline` is the source here, so a change is tested without a build. A child process still loads the last build.
const alias = Object.entries(entry).map(([name, file]) => ({
  find: new RegExp(name === 'index' ? '^faultline$' : `^faultline/${name}$`),
  replacement: resolve(file),
}));

export default defineConfig({
  plugins: [binding],
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/packed/**', 'test/types.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
  },
});

import { defineConfig } from 'vitest/config';
import { binding } from './scripts/binding.ts';
import { CORE_TESTS, withMini } from './test/mini/core-tests/project.ts';
import { QUICK_START } from './test/support/quick-start.ts';

// Tests import `faultline` by name, so Node loads the build through the `exports` map, as it does for users.
const shared = {
  server: { deps: { external: [/\/dist\//] } },
  setupFiles: ['test/support/seed.ts'],
  // Files share a process, so that the compiler and the frameworks are loaded once. Undo any global setting that you make.
  isolate: false,
  execArgv: [QUICK_START],
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      // A few tests import from `src/`.
      {
        plugins: [binding],
        test: { ...shared, name: 'built', include: ['test/**/*.test.ts'], exclude: ['test/packed/**'] },
      },
      {
        plugins: [withMini, binding],
        test: {
          ...shared,
          name: 'mini',
          include: CORE_TESTS,
          setupFiles: [...shared.setupFiles, 'test/mini/core-tests/setup.ts'],
        },
      },
      {
        test: {
          ...shared,
          name: 'packed',
          include: ['test/packed/**/*.test.ts'],
          globalSetup: ['test/support/install-packed.ts'],
        },
      },
    ],
  },
});

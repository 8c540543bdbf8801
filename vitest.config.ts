import { defineConfig } from 'vitest/config';

// Tests import `faultline` by name, so Node loads the build through the `exports` map, as it does for users.
const shared = {
  server: { deps: { external: [/\/dist\//] } },
  setupFiles: ['test/support/seed.ts'],
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      { test: { ...shared, name: 'built', include: ['test/**/*.test.ts'], exclude: ['test/packed/**'] } },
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

import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const entry = {
  index: 'src/index.ts',
  'fp-ts': 'src/fp-ts/index.ts',
  stack: 'src/stack/index.ts',
  node: 'src/node/index.ts',
};

export default defineConfig({
  entry: Object.fromEntries(Object.entries(entry).filter(([, file]) => existsSync(file))),
  format: ['esm', 'cjs'],
  platform: 'node',
  target: 'es2022',
  fixedExtension: false,
  dts: true,
  checks: { pluginTimings: false },
  logLevel: 'warn',
  outputOptions: {
    // One file for the root entry's code, since each further file adds to the time that importing it takes.
    codeSplitting: { groups: [{ name: 'core', test: /src[\\/](fault|bridge|chain|wire|result)[\\/][\w-]+\.ts$/ }] },
  },
});

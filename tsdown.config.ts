import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const entry = {
  index: 'src/index.ts',
  'fp-ts': 'src/fp-ts/index.ts',
  codes: 'src/codes/index.ts',
  'codes/http': 'src/codes/http/index.ts',
  'codes/system': 'src/codes/system/index.ts',
  'codes/node': 'src/codes/node/index.ts',
  'codes/windows': 'src/codes/windows/index.ts',
  i18n: 'src/i18n/index.ts',
  http: 'src/http/index.ts',
  express: 'src/http/express.ts',
  fastify: 'src/http/fastify.ts',
  hono: 'src/http/hono.ts',
  stack: 'src/stack/index.ts',
  log: 'src/log/index.ts',
  report: 'src/report/index.ts',
  node: 'src/node/index.ts',
  register: 'src/node/register.ts',
  cli: 'src/cli/main.ts',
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

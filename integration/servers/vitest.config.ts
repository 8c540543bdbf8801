// Runs the HTTP suite of test/http/ and the tests in this folder against the packed package, once for each set of versions.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import shared from '../vitest.config.ts';

export const SUITE = ['frameworks', 'adapters', 'middleware', 'options', 'own-reply'].map(
  (name) => `../../test/http/${name}.test.ts`,
);

/** The package that stands in for each framework. The checkout has the newest that runs on Node 20; see ../newest. */
const VERSIONS = {
  oldest: { express4: 'express-4.18', express: 'express-5.0', fastify: 'fastify-5.0', hono: 'hono-4.6' },
  'Hono 4.7': { hono: 'hono-4.7' },
  newest: {},
};

function importing(packages) {
  const here = fileURLToPath(import.meta.url);
  return {
    name: 'versions',
    enforce: 'pre',
    resolveId(id) {
      const [name, ...path] = id.split('/');
      const replacement = { faultline: 'faultline', ...packages }[name];
      return typeof replacement === 'string' ? this.resolve([replacement, ...path].join('/'), here) : undefined;
    },
  };
}

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: Object.entries(VERSIONS).map(([name, packages]) => ({
      plugins: [importing(packages)],
      test: { ...shared.test, name, include: [...SUITE, '*.test.ts'], isolate: false, provide: { packages } },
    })),
  },
});

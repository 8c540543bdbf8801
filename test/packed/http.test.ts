import { execFileSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { buildSync } from 'esbuild';
import { expect, inject, test } from 'vitest';

const cwd = inject('consumer');

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('as %s, with no framework or logger installed, a fault goes out, is logged and comes back', (type, load) => {
  const program = `(async () => {
    const { defineFault, err } = ${load}('faultline');
    const { fromResponse, toResponse } = ${load}('faultline/http');
    const adapters = [${load}('faultline/express'), ${load}('faultline/fastify'), ${load}('faultline/hono')];
    const { fingerprint } = ${load}('faultline/log');
    const BUSY = defineFault('BUSY', { message: '{pool} until {at}', status: 503, public: ['at'] });
    const logged = [];
    const logger = { error: (message) => logged.push(message) };
    const { error } = await fromResponse(toResponse(err(BUSY({ pool: 'db', at: 5n })), { logger }), BUSY);
    const exported = adapters.map((adapter) => Object.keys(adapter).sort().join());
    console.log(JSON.stringify([error.code, typeof error.context.at, logged, fingerprint(error).length, exported]));
  })()`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', program], { cwd, encoding: 'utf8' });
  expect(JSON.parse(output)).toEqual(['BUSY', 'bigint', ['db until 5'], 16, Array(3).fill('problemHandler,route')]);
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('as %s, action and tool work with neither Next nor the MCP SDK installed', (type, load) => {
  const program = `(async () => {
    const { defineFault, err } = ${load}('faultline');
    const [{ action }, { tool }] = [${load}('faultline/next'), ${load}('faultline/mcp')];
    const fail = () => err(defineFault('GONE', { message: 'Gone', status: 410 })());
    console.log((await action(fail)()).error.status, (await tool(fail)())._meta.problem.status);
  })()`;
  const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', program], { cwd, encoding: 'utf8' });
  expect(stripVTControlCharacters(output)).toBe('410 410\n');
});

test.each(['http', 'log', 'hono', 'next', 'mcp'])(
  'faultline/%s bundles for a browser, and leaves nothing if unused',
  (entry) => {
    const bundle = (contents) =>
      buildSync({
        stdin: { contents, resolveDir: cwd },
        bundle: true,
        minify: true,
        format: 'esm',
        platform: 'browser',
        write: false,
        logLevel: 'silent',
      }).outputFiles[0].text;
    expect(bundle(`export * from 'faultline/${entry}'`)).toContain('[redacted]');
    expect(bundle(`import 'faultline/${entry}'`)).toBe('');
  },
);

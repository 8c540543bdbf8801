import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, inject, test } from 'vitest';
import { compile } from '../support/compile.ts';

const consumer = inject('consumer');

function write(name, text) {
  writeFileSync(join(consumer, name), text);
  return join(consumer, name);
}

const run = (name, text) => `${execFileSync(process.execPath, [write(name, text)], { cwd: consumer })}`.trim();

// These import their framework or test runner, and are loaded where that is installed.
const NEED_A_PEER = ['./nest', './trpc', './graphql', './vitest', './jest'];

test('every entry point loads as ESM and as CommonJS, with the same names and no optional peer installed', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.keys(exports)
    .filter((path) => path !== './package.json' && !NEED_A_PEER.includes(path))
    .map((path) => `faultline${path.slice(1)}`);
  // Under CommonJS, a lone default export such as the ESLint plugin is the module itself.
  const list = (load) => `
    for (const name of ${JSON.stringify(names)}) {
      const loaded = ${load}(name);
      console.log(name, Object.keys(loaded.default ?? loaded).sort().join());
    }`;
  const esm = run('load.mjs', list('await import'));
  expect(esm.split('\n')).toHaveLength(names.length);
  expect(run('load.cjs', list('require'))).toBe(esm);
});

test("two copies of the package know each other's faults and errors", () => {
  const script = `
    import { createRequire } from 'node:module';
    import * as esm from 'faultline';
    const cjs = createRequire(import.meta.url)('faultline');
    const [A, twin] = [esm, cjs].map(({ defineFault }) => defineFault('A', { message: '{id}', status: 404 }));
    const fault = A({ id: 7 });
    console.log(esm.toError === cjs.toError, twin.is(fault), cjs.fromThrown(esm.toError(fault), twin) === fault);`;
  expect(run('copies.mjs', script)).toBe('false true true');
});

const PRELUDE = `
  import * as f from 'faultline';
  export const NOT_FOUND = f.defineFault('NOT_FOUND', { message: '{id}', context: f.shape<{ id: string }>() });
  export const shop = f.defineCatalog({ BUSY: 'Busy' });
  export function find(id: string) {
    if (!id) return f.err(shop.BUSY());
    return id === '7' ? f.ok(7) : f.err(NOT_FOUND({ id }));
  }`;

// The consumer has no @types/node, and the declarations themselves are checked.
const BARE = { types: [], skipLibCheck: false, lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'] };

test.each(['mts', 'cts'])('inferred faults survive declaration emit in a .%s file', (extension) => {
  const file = write(
    `emit.${extension}`,
    `${PRELUDE}
    export const fault = NOT_FOUND({ id: '7' });
    export const child = NOT_FOUND.extend('GONE', 'Gone');
    export const context = f.shape<{ a: 1 }>();
    export const error = f.toError(fault);
    export const caught = f.attempt(() => 1, [shop, f.TIMEOUT]);
    export const decoded = f.deserialize('', NOT_FOUND);
    export const wire = f.serializeResult(find(''));
    export const { context: written } = f.serialize(1);
    export const gathered = f.collect([find(''), () => f.timeout(() => find(''), 1)], { signal: AbortSignal.abort() });
    export const parts = f.partition([find('')]);
    export const flow = f.safeFn(async function* () { return f.recover(f.ok(yield* f.step(find(''))), {}); });`,
  );
  expect(compile([file], { ...BARE, declaration: true, emitDeclarationOnly: true })(file)).toEqual([]);
  const emitted = readFileSync(file.replace(/\.(.ts)$/, '.d.$1'), 'utf8').replace(/\s+/g, ' ');
  expect(emitted).toContain('const fault: f.Fault<"NOT_FOUND", { id: string; }>;');
  expect(emitted).toMatch(/function find.*Fault<"BUSY", {}>.*Fault<"NOT_FOUND", { id: string; }>.*const fault/);
  expect(emitted).not.toMatch(/\bany\b|dist/);
});

describe('a compile error says what is wrong in its first two lines', () => {
  const cases = [
    ["f.match(find(''), { ok: () => 1, BUSY: () => 1 })", 'MissingHandlerFor<"NOT_FOUND">'],
    ["f.match(find(''), { _: () => 1 })", 'MissingHandlerFor<"ok">'],
    ['f.match(f.fromThrown(1), { A: () => 1 })', 'MissingHandlerFor<"_">'],
    ["f.match(find(''), { ok: () => 1, BUZY: () => 1, _: () => 1 })", 'NoSuchCode<"BUZY">'],
    [
      "f.defineFault('A', { message: '{nme}', context: f.shape<{ name: string }>() })",
      "The placeholder 'nme' is not a key of the context",
    ],
    ["f.defineFault('A', { message: 'a', stauts: 400 })", "'stauts' is not an option or a trait"],
    [
      "f.defineCatalog({ A: { message: 'a', secret: ['pin'] } })",
      "A: The secret key 'pin' is not a key of the context",
    ],
    [
      "f.defineFault('A', { message: 'a {id}', loggable: ['di'] })",
      "The loggable key 'di' is not a key of the context",
    ],
  ];
  const files = cases.map(([call], index) => write(`wrong${index}.mts`, `${PRELUDE}\n${call};`));
  const errorsIn = compile(files, { ...BARE, noEmit: true });

  test.each(cases.map((each, index) => [...each, files[index]]))('%s', (_, wording, file) => {
    const errors = errorsIn(file);
    expect(errors).toHaveLength(1);
    expect(errors[0]).toContain(wording);
    expect(errors[0].split('\n').length).toBeLessThanOrEqual(2);
  });
});

test('a catalog of 500 codes is matched exhaustively', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
  const program = (handled) => `
    import { defineCatalog, type FaultOf, match, type Result, shape } from 'faultline';
    const big = defineCatalog({ ${lines(500, (i) => `C${i}: { message: 'No {k${i}}', context: shape<{ k${i}: string }>() },`)} });
    declare const result: Result<string, FaultOf<typeof big>>;
    export const text: string = match(result, { ok: (value) => value, ${lines(handled, (i) => `C${i}: ({ context }) => context.k${i},`)} });`;
  const files = [write('big.mts', program(500)), write('short.mts', program(499))];
  const [whole, short] = files.map(compile(files, { ...BARE, noEmit: true }));
  expect(whole).toEqual([]);
  expect(short).toEqual([expect.stringContaining('MissingHandlerFor<"C499">')]);
});

test('a program that makes no Result bundles no neverthrow', () => {
  const bundled = (names) =>
    buildSync({
      stdin: { contents: `export { ${names} } from 'faultline'`, resolveDir: consumer },
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;
  expect(bundled('defineFault, match, on, isFault, guard, unwrap, fromThrown, serialize')).not.toContain(
    '_unsafeUnwrap',
  );
  expect(bundled('attempt')).toContain('_unsafeUnwrap');
});

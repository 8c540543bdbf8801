// How long the compiler takes over a catalog of 500 codes and 1,000 calls of `match`.
// `node bench/cases/types.js path/to/dist` measures another build.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const CODES = 500;
const SITES = 1000;
const ROUNDS = 3;

const dist = resolve(process.argv[2] ?? fileURLToPath(new URL('../../dist', import.meta.url)));
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A site's own few codes. No two sites have the same ones, so the compiler cannot answer from its cache. */
const codesAt = (site, count) => range(count, (index) => (site + index * (1 + Math.floor(site / CODES))) % CODES);
const handlersFor = (codes) => codes.map((code) => `C${code}: ({ context }) => context.k${code}`).join(', ');

const CATALOG = `
  import { defineCatalog, type FaultOf, match, type Result, shape } from 'faultline';
  const big = defineCatalog({
    ${range(CODES, (code) => `C${code}: { message: 'No {k${code}}', context: shape<{ k${code}: string }>() },`).join('\n')}
  });
  declare const anyOfThem: Result<string, FaultOf<typeof big>>;`;

const PROGRAMS = {
  'the catalog alone': () => '',
  'each site handles its own 5 codes': (site) => `
    declare const result${site}: Result<string, ${codesAt(site, 5)
      .map((code) => `FaultOf<typeof big.C${code}>`)
      .join(' | ')}>;
    export const text${site}: string = match(result${site}, { ok: (value) => value, ${handlersFor(codesAt(site, 5))} });`,
  'each site handles 3 of all 500, and _': (site) => `
    export const text${site}: string =
      match(anyOfThem, { ok: (value) => value, ${handlersFor(codesAt(site, 3))}, _: ({ message }) => message });`,
};

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  paths: { faultline: [join(dist, 'index.d.ts')] },
};

function check(file) {
  const program = ts.createProgram([file], OPTIONS);
  program.getTypeChecker();
  // Processor time, which other processes disturb less than they do the clock.
  const start = process.cpuUsage();
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (error) throw Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return { instantiations: program.getInstantiationCount(), ms: process.cpuUsage(start).user / 1000 };
}

const folder = mkdtempSync(join(tmpdir(), 'faultline-types-'));
try {
  console.log(`\ntype-checking ${CODES} codes and ${SITES} calls of match, with TypeScript ${ts.version}`);
  for (const [title, site] of Object.entries(PROGRAMS)) {
    const file = join(folder, 'program.mts');
    writeFileSync(file, CATALOG + range(SITES, site).join(''));
    const [best] = range(ROUNDS, () => check(file)).sort((a, b) => a.ms - b.ms);
    const count = best.instantiations.toLocaleString('en').padStart(11);
    console.log(`  ${title.padEnd(40)}${count} instantiations  ${best.ms.toFixed(0).padStart(6)} ms`);
  }
} finally {
  rmSync(folder, { recursive: true });
}

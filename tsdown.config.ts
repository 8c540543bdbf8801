import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { entry } from './scripts/entries.ts';

const ROOT = /src[\\/](fault|foreign|redact|bridge|chain|wire|result)[\\/]/;
const RENDERER = /report[\\/]index\.ts$/;

const isRootCode = (file: string): boolean => ROOT.test(file) && !file.endsWith('.d.ts');

/** Whether a module imports neverthrow, itself or through others. */
function needsNeverthrow(start: string, graph: Rolldown.ChunkingContext): boolean {
  const reached = new Set([start]);
  // A Set's iterator also visits what is added on the way.
  for (const id of reached) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) reached.add(imported);
  }
  return reached.has('neverthrow');
}

const groups: Rolldown.CodeSplittingGroup[] = [
  // Two files hold the root entry's code, since each further one slows its import. Only `results` imports neverthrow,
  // which bundlers cannot drop, so a program that makes no Result is spared it.
  { name: (file, graph) => (needsNeverthrow(file, graph) ? null : 'core'), test: isRootCode, priority: 1 },
  { name: 'results', test: isRootCode },
  // One file holds its types. A user's declaration file can spell out a type that this file keeps to itself, but cannot
  // name one that it exports only to another file.
  { name: 'types.d', test: (file) => ROOT.test(file) && !isRootCode(file) },
];

const shared: UserConfig = {
  // For Node, the bundler's own helpers would import `node:module`, and portable entry points share them.
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  target: 'es2022',
  fixedExtension: false,
  dts: true,
  checks: { pluginTimings: false },
  logLevel: 'warn',
};

// The declarations carry the documentation, and a smaller file loads faster.
const comments = { jsdoc: false };

const { register, ...library } = entry;

export default defineConfig([
  {
    ...shared,
    entry: { ...library, cli: 'src/cli/main.ts' },
    format: { esm: {}, cjs: { entry: library } },
    outputOptions: { comments, codeSplitting: { groups } },
  },
  // `register` runs at every start, so it is one file with only what it uses. It loads the renderer for a crash.
  {
    ...shared,
    entry: { register },
    format: ['esm', 'cjs'],
    deps: { neverBundle: [/^node:/, RENDERER] },
    outputOptions: (options, format) => ({
      ...options,
      comments,
      paths: (id) => (RENDERER.test(id) ? `./report.${format === 'cjs' ? 'cjs' : 'js'}` : id),
    }),
  },
]);

import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { binding, MINI, sharedWithMini } from './scripts/binding.ts';
import { entry } from './scripts/entries.ts';

const ROOT = /src[\\/](fault|thrown|secrets|bridge|chain|result|receive[\\/]wire|foreign|redact|wire)[\\/]/;
const RENDERER = /report[\\/]index\.ts$/;

const SHARED = sharedWithMini();

/** The part of the root entry's or `faultline/mini`'s code that a file is in. */
function partOf(file: string): string | undefined {
  if (file.endsWith(MINI)) return 'mini';
  if (SHARED.has(file)) return 'shared';
  return ROOT.test(file) && !file.endsWith('.d.ts') ? 'root' : undefined;
}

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
  // Two files hold each part, since each further one slows an import. Only `results` imports neverthrow, which bundlers
  // cannot drop, so a program that makes no Result is spared it.
  ...['shared', 'root', 'mini'].flatMap((part): Rolldown.CodeSplittingGroup[] => {
    const test = (file: string): boolean => partOf(file) === part;
    return [
      { name: (file, graph) => (needsNeverthrow(file, graph) ? null : `${part}-core`), test },
      { name: `${part}-results`, test },
    ];
  }),
  // One file holds its types. A user's declaration file can spell out a type that this file keeps to itself, but cannot
  // name one that it exports only to another file.
  { name: 'types.d', test: (file) => ROOT.test(file) && file.endsWith('.d.ts') },
];

const shared: UserConfig = {
  // For Node, the bundler's own helpers would import `node:module`, and portable entry points share them.
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  plugins: [binding],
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

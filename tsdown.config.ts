import { defineConfig, type Rolldown } from 'tsdown';
import { entry } from './scripts/entries.ts';

const ROOT = /src[\\/](fault|foreign|redact|bridge|chain|wire|result)[\\/].*(?<!\.d)\.ts$/;
const ROOT_TYPES = /src[\\/](fault|foreign|redact|bridge|chain|wire|result)[\\/].*\.d\.ts$/;

/** Whether a module imports neverthrow, itself or through others. */
function needsNeverthrow(start: string, graph: Rolldown.ChunkingContext): boolean {
  const reached = new Set([start]);
  // A Set's iterator also visits what is added on the way.
  for (const id of reached) {
    for (const imported of graph.getModuleInfo(id)?.importedIds ?? []) reached.add(imported);
  }
  return reached.has('neverthrow');
}

export default defineConfig({
  entry: { ...entry, cli: 'src/cli/main.ts' },
  format: { esm: {}, cjs: { entry } },
  // For Node, the bundler's own helpers would import `node:module`, and portable entry points share them.
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  target: 'es2022',
  fixedExtension: false,
  dts: true,
  checks: { pluginTimings: false },
  logLevel: 'warn',
  outputOptions: {
    // The declarations carry the documentation, and a smaller file loads faster.
    comments: { jsdoc: false },
    // Two files hold the root entry's code, since each further one slows its import. Only `results` imports neverthrow,
    // which bundlers cannot drop, so a program that makes no Result is spared it.
    codeSplitting: {
      groups: [
        { name: (file, graph) => (needsNeverthrow(file, graph) ? null : 'core'), test: ROOT, priority: 1 },
        { name: 'results', test: ROOT },
        // One file holds its types too. A user's declaration file can spell out a type that this file keeps to itself,
        // but cannot name one that it exports to another file under a made-up name.
        { name: 'types.d', test: ROOT_TYPES },
      ],
    },
  },
});

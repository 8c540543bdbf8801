import { defineConfig, type Rolldown } from 'tsdown';
import { entry } from './scripts/entries.ts';

const ROOT = /src[\\/](fault|foreign|redact|bridge|chain|wire|result)[\\/][\w-]+\.ts$/;
const MAKES_RESULTS = /(bridge[\\/](attempt|outcome)|wire[\\/]results|result[\\/](?!match)[\w-]+)\.ts$/;

/** Has index.js take neverthrow's exports from the `results` file, so that it does not import neverthrow itself. */
const reexportThroughResults: Rolldown.Plugin = {
  name: 'reexport-through-results',
  generateBundle(_, bundle) {
    const index = bundle['index.js'];
    const results = Object.values(bundle).find(({ name }) => name === 'results');
    if (index?.type !== 'chunk' || results?.type !== 'chunk') return;
    index.code = index.code.replace(/import (\{.*\}) from "neverthrow"/, (_, names) => {
      results.code += `export ${names} from "neverthrow";\n`;
      return `import ${names} from "./${results.fileName}"`;
    });
  },
};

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
  plugins: [reexportThroughResults],
  outputOptions: {
    // The declarations carry the documentation, and a smaller file loads faster.
    comments: { jsdoc: false },
    // Two files hold the root entry's code, since each further one slows its import. Only `results` imports neverthrow,
    // which bundlers cannot drop, so a program that makes no Result is spared it.
    codeSplitting: {
      groups: [
        { name: 'core', test: (file) => ROOT.test(file) && !MAKES_RESULTS.test(file), priority: 1 },
        { name: 'results', test: ROOT },
      ],
    },
  },
});

// What the plugin adds to a type-aware lint run, in CPU time. `node bench/cases/lint.js <tsconfig> <folder>…` measures
// another project.
import { execFileSync } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const OWN = [fileURLToPath(new URL('../../tsconfig.lint.json', import.meta.url)), 'src', 'examples'];
const [project, ...folders] = process.argv.length > 2 ? process.argv.slice(2) : OWN;

async function lint(withPlugin) {
  const { ESLint } = await import('eslint');
  const { default: tseslint } = await import('typescript-eslint');
  const plugin = withPlugin ? [(await import('../../dist/eslint.js')).default.configs.recommended] : [];
  const cwd = dirname(resolve(project));
  const parsing = { languageOptions: { parserOptions: { project: resolve(project), tsconfigRootDir: cwd } } };
  const overrideConfig = [...tseslint.configs.recommendedTypeChecked, parsing, ...plugin];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const results = await eslint.lintFiles(folders.map((folder) => `${folder}/**/*.ts`));
  const fatal = results.flatMap(({ messages }) => messages).find((message) => message.fatal);
  if (fatal) throw new Error(fatal.message);
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ files: results.length, seconds: (user + system) / 1e6 }));
}

function compare() {
  const best = { without: Infinity, with: Infinity };
  let files = 0;
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of Object.keys(best)) {
      // `CI` has typescript-eslint build one program, as it does on the command line.
      const env = { ...process.env, CI: 'true', PLUGIN: side };
      const run = JSON.parse(execFileSync(process.execPath, process.argv.slice(1), { env }));
      best[side] = Math.min(best[side], run.seconds);
      files = run.files;
    }
  }
  const added = (best.with / best.without - 1) * 100;
  console.log(`\nlinting ${files} files with recommendedTypeChecked: ${best.without.toFixed(1)} s of CPU`);
  console.log(
    `  with the plugin ${best.with.toFixed(1)} s, ${added.toFixed(1)}% more  ${added <= 10 ? 'meets' : 'MISSES'} 10%`,
  );
}

if (process.env.PLUGIN) await lint(process.env.PLUGIN === 'with');
else compare();

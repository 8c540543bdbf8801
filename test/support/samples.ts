import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, test } from 'vitest';
import { compile } from './compile.ts';
import { QUICK_START } from './quick-start.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const inside = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name));
const read = (file) => readFileSync(join(ROOT, file), 'utf8');

const installedIn = (home) => {
  const { dependencies, devDependencies } = JSON.parse(read(join(home, 'package.json')));
  return Object.keys({ ...dependencies, ...devDependencies });
};
const HOMES = ['.', ...inside('integration').filter((home) => existsSync(join(ROOT, home, 'package.json')))];

/** The first package, the checkout itself before the test packages, that has all that a sample imports. */
function homeOf(code) {
  const names = [...code.matchAll(/(?:from |import |require\()'((?:@[\w-]+\/)?\w[\w.-]*)[/']/g)].map(
    (found) => found[1],
  );
  return HOMES.find((home) => {
    const installed = ['faultline', ...installedIn('.'), ...installedIn(home)];
    return names.every((name) => installed.includes(name));
  });
}

export const SAMPLES = [...inside('.'), ...inside('docs')]
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) => {
    const text = read(page);
    return [...text.matchAll(/^```(?:ts|js)\n(.*?)^```/gms)].map(({ 1: code, index }) => ({
      title: `${page}:${text.slice(0, index).split('\n').length}`,
      code,
      home: homeOf(code),
    }));
  });

/** A sample that starts with `// name.ts` is that file, which the other samples of its page can import. */
function fileOf({ title, code }) {
  const [page, line] = title.replace(/[^\w:]/g, '-').split(':');
  return join(page, /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `line-${line}.ts`);
}

/** Runs a script to its end, or stops a server once it has printed `lastLine`. */
function outputOf(script, cwd, lastLine) {
  const child = spawn(process.execPath, [QUICK_START, script], {
    cwd,
    env: { PATH: process.env.PATH, PORT: '0' },
    timeout: 120_000,
  });
  const output = { stdout: '', stderr: '' };
  const isUp = () => lastLine !== undefined && output.stdout.includes(`${lastLine}\n`);
  for (const name of Object.keys(output)) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
      if (isUp()) child.kill();
    });
  }
  return new Promise((resolve, reject) => {
    child.on('close', (status) =>
      status === 0 || isUp() ? resolve(output.stdout) : reject(Error(output.stdout + output.stderr)),
    );
  });
}

/** Compiles and runs the samples of the docs that belong to a package. `// => text` promises a line of output. */
export function testSamples(home, compilerOptions = {}) {
  // Inside the package, so that the samples find `faultline` and the other libraries by name.
  mkdirSync(join(ROOT, home, '.samples'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, home, '.samples/run-'));
  const samples = SAMPLES.filter((sample) => sample.home === home).map((sample) => ({
    ...sample,
    file: join(folder, fileOf(sample)),
  }));

  let errorsIn;
  beforeAll(() => {
    for (const { file, code } of samples) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, code);
    }
    errorsIn = compile(
      samples.map(({ file }) => file),
      compilerOptions,
    );
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.concurrent.for(samples)('$title compiles, runs and prints what it says', async ({ file, code }, { expect }) => {
    expect(errorsIn(file)).toEqual([]);
    const promised = [...code.matchAll(/\/\/ => (.*)/g)].map((found) => found[1]);
    const lastLine = code.includes('// It runs until you stop it.') ? promised.at(-1) : undefined;
    const stdout = await outputOf(file.replace(/ts$/, 'js'), mkdtempSync(join(folder, 'cwd-')), lastLine);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(promised));
  });
}

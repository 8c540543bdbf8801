import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, test } from 'vitest';
import { compile } from './compile.ts';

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

/** Compiles and runs the samples of the docs that belong to a package. `// => text` promises a line of output. */
export function testSamples(home, compilerOptions = {}) {
  // Inside the package, so that the samples find `faultline` and the other libraries by name.
  mkdirSync(join(ROOT, home, '.samples'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, home, '.samples/run-'));
  const samples = SAMPLES.filter((sample) => sample.home === home).map((sample) => ({
    ...sample,
    file: join(folder, `${sample.title.replace(/\W/g, '-')}.ts`),
  }));

  let errorsIn;
  beforeAll(() => {
    for (const { file, code } of samples) writeFileSync(file, code);
    errorsIn = compile(
      samples.map(({ file }) => file),
      compilerOptions,
    );
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.concurrent.for(samples)('$title compiles, runs and prints what it says', async ({ file, code }, { expect }) => {
    expect(errorsIn(file)).toEqual([]);
    const options = { cwd: mkdtempSync(join(folder, 'cwd-')), env: { PATH: process.env.PATH }, timeout: 120_000 };
    const { stdout } = await promisify(execFile)(process.execPath, [file.replace(/ts$/, 'js')], options);
    const promised = [...code.matchAll(/\/\/ => (.*)/g)].map((found) => found[1]);
    expect(stdout.split('\n')).toEqual(expect.arrayContaining(promised));
  });
}

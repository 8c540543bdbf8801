import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, test } from 'vitest';
import { compile } from './support/compile.ts';

// Inside the checkout, so that the samples find `faultline` and the frameworks by name.
mkdirSync('.samples', { recursive: true });
const folder = mkdtempSync(resolve('.samples/run-'));
const isPage = (name) => name.endsWith('.md');
const pages = [
  ...readdirSync('.').filter(isPage),
  ...readdirSync('docs')
    .filter(isPage)
    .map((name) => `docs/${name}`),
];

const samples = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(?:ts|js)\n(.*?)^```/gms)].map(({ 1: code, index }) => {
    const title = `${page}:${text.slice(0, index).split('\n').length}`;
    return { title, code, file: join(folder, `${title.replace(/\W/g, '-')}.ts`) };
  });
});

let errorsIn;
beforeAll(() => {
  for (const { file, code } of samples) writeFileSync(file, code);
  errorsIn = compile(samples.map(({ file }) => file));
});
afterAll(() => rmSync(folder, { recursive: true }));

test.concurrent.for(samples)('$title compiles, runs and prints what it says', async ({ file, code }, { expect }) => {
  expect(errorsIn(file)).toEqual([]);
  const options = { cwd: mkdtempSync(join(folder, 'cwd-')), env: { PATH: process.env.PATH }, timeout: 120_000 };
  const { stdout } = await promisify(execFile)(process.execPath, [file.replace(/ts$/, 'js')], options);
  const promised = [...code.matchAll(/\/\/ => (.*)/g)].map((found) => found[1]);
  expect(stdout.split('\n')).toEqual(expect.arrayContaining(promised));
});

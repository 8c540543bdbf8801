import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```.*?^```/gms, '');
const linksIn = (file) => [...proseOf(file).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map((found) => found[1]);

function anchorsOf(file) {
  const headings = [...proseOf(file).matchAll(/^#+ (.*)/gm)].map((found) => found[1].toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

test.each(['README.md', 'CONTRIBUTING.md', 'llms.txt', ...PAGES])('every link in %s leads somewhere', (file) => {
  const broken = linksIn(file).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test.each(['README.md', 'llms.txt'])('%s lists every page', (file) => {
  expect(linksIn(file)).toEqual(expect.arrayContaining(PAGES));
});

test('every name in the cheat sheet is exported where it says', async () => {
  const rows = proseOf('docs/cheat-sheet.md').match(/^\| [a-z].*/gm);
  for (const cell of rows.map((row) => row.split('|')[2])) {
    const entry = /from `(faultline[\w/]*)`/.exec(cell)?.[1] ?? 'faultline';
    const names = [...cell.matchAll(/(?<!option )`(\w+)[(`]/g)].map((found) => found[1]);
    // Nest needs its decorators' metadata before anything else is loaded.
    if (entry === 'faultline/nest') await import('reflect-metadata');
    expect(Object.keys(await import(entry)), cell).toEqual(expect.arrayContaining(names));
  }
  expect(rows.length).toBeGreaterThan(30);
});

// In fixtures/src, `// ! rule` marks each line that must be reported, and no other line may be. After `=>` come the
// lines that its fix, or each of its suggestions, must give; with nothing after it, there must be none.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packageFrom } from '../../test/support/consumer.ts';
import { createProject } from './support.ts';

const FILES = readdirSync('fixtures/src');
const MARK = / \/\/ ! ([\w-]+)( =>.*)?$/;

const linesOf = (text) => text.split('\n').map((line) => line.replace(MARK, '').trim());
const applied = (text, { range, text: added }) => text.slice(0, range[0]) + added + text.slice(range[1]);

describe.for([
  {
    title: 'ESLint 9.0, typescript-eslint 8.0, TypeScript 5.4',
    home: 'oldest',
    config: 'cjs',
    versions: /^9\.0\.0 8\.0\.0 5\.4/,
  },
  { title: 'the newest, with TypeScript 6 beside 7', home: '.', config: 'js', versions: /^10\.\S+ 8\.\S+ 6\./ },
])('$title', ({ home, config, versions }) => {
  const project = createProject(home);
  const args = [`--config=eslint.config.${config}`, 'src'];
  let reports = [];
  beforeAll(async () => {
    expect(['eslint', 'typescript-eslint', 'typescript'].map(project.versionOf).join(' ')).toMatch(versions);
    reports = await project.lint(...args);
  });
  afterAll(project.remove);

  test.for(FILES)('%s', (file) => {
    const text = readFileSync(`fixtures/src/${file}`, 'utf8');
    const lines = linesOf(text);
    const marks = text.split('\n').flatMap((line, index) => {
      const [, rule, edits] = MARK.exec(line) ?? [];
      return rule ? [{ line: index + 1, ruleId: `faultline/${rule}`, edits }] : [];
    });
    const { messages } = reports.find(({ filePath }) => basename(filePath) === file);
    const say = ({ line, ruleId, message }) => `${line} ${ruleId ?? message}: ${lines[line - 1]}`;
    expect(messages.map(say)).toEqual(marks.map(say));

    for (const [index, { edits }] of marks.entries()) {
      const { fix, suggestions = [], message } = messages[index];
      expect(message).not.toMatch(/\{\{|undefined/);
      if (edits === undefined) continue;
      const wanted = edits.slice(' => '.length).split(' | ').filter(Boolean);
      const offered = fix ? [fix] : suggestions.map((suggestion) => suggestion.fix);
      expect(offered, say(marks[index])).toHaveLength(wanted.length);
      for (const [at, edit] of offered.entries()) expect(linesOf(applied(text, edit))).toContain(wanted[at]);
    }
  });

  // Only that package has TypeScript 7.
  if (home !== '.') return;
  test('after --fix nothing fixable is left, and TypeScript 7 compiles the project', async () => {
    const fixed = await project.lint('--fix', ...args);
    expect(fixed.filter(({ fixableErrorCount, fatalErrorCount }) => fixableErrorCount + fatalErrorCount)).toEqual([]);
    expect(project.read('src/import-new.ts').match(/^import \{ toError \}/gm)).toHaveLength(1);
    const tsc = `${packageFrom(home, '@typescript/native')}/bin/tsc`;
    expect((await project.node([tsc, '--version'])).output).toMatch(/^Version 7\./);
    expect(await project.node([tsc])).toMatchObject({ status: 0, output: '' });
  });
});

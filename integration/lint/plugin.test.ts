import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import faultline from 'faultline/eslint';
import { afterAll, describe, expect, test } from 'vitest';
import { compile } from '../../test/support/compile.ts';
import { createProject } from './support.ts';

test('the recommended config has every rule, and each links to its section of the installed manual', () => {
  const names = Object.keys(faultline.rules);
  expect(names).toHaveLength(9);
  expect(Object.keys(faultline.configs.recommended.rules)).toEqual(names.map((name) => `faultline/${name}`));
  for (const name of names) {
    const url = new URL(faultline.rules[name].meta.docs.url);
    expect(fileURLToPath(url)).toContain(join('node_modules', 'faultline'));
    expect(url.hash).toBe(`#${name}`);
    expect(readFileSync(url, 'utf8')).toContain(`\n## \`${name}\`\n`);
  }
});

describe.for(['oldest', '.'])('with the linter in %s', (home) => {
  const project = createProject(home);
  afterAll(project.remove);
  const write = (file, text) => writeFileSync(join(project.root, file), text);

  test('without type information it stops, and shows a config that works', async () => {
    write(
      'tsconfig.json',
      JSON.stringify({ ...JSON.parse(project.read('tsconfig.json')), include: ['src/options.ts'] }),
    );
    const untyped = "import faultline from 'faultline/eslint'; export default [faultline.configs.recommended];";
    write('untyped.config.js', untyped);
    write('plain.ts', 'export const one = 1;');
    const { status, output } = await project.eslint('--config=untyped.config.js', 'plain.ts');
    expect(status).toBe(2);
    expect(output).toContain('faultline/must-use needs type information');

    write('eslint.config.js', output.match(/^ {2}(import|export) .*/gm).join('\n'));
    const [{ messages }, script] = await project.lint('src/options.ts', 'untyped.config.js');
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(['faultline/must-use']);
    expect(script.messages).toEqual([]);
  });
});

describe('a project', () => {
  const project = createProject('.');
  afterAll(project.remove);
  const write = (file, text) => {
    writeFileSync(join(project.root, file), text);
    return join(project.root, file);
  };
  const tsconfig = JSON.parse(project.read('tsconfig.json'));

  test('may have its config in TypeScript, as ESM or CommonJS', () => {
    const uses = `
      import { defineConfig } from 'eslint/config';
      import tseslint from 'typescript-eslint';
      defineConfig(faultline.configs.recommended, { plugins: { faultline }, extends: [faultline.configs.recommended] });
      tseslint.config(faultline.configs.recommended, { plugins: { faultline } });
      // @ts-expect-error: there is no such config
      faultline.configs.strict;`;
    const files = [
      write('config.mts', `import faultline from 'faultline/eslint';${uses}`),
      write('config.cts', `import faultline = require('faultline/eslint');${uses}`),
    ];
    expect(files.flatMap(compile(files, { noEmit: true, types: [] }))).toEqual([]);
  });

  test('without strictNullChecks may test a Result for being there', async () => {
    const compilerOptions = { ...tsconfig.compilerOptions, strict: false };
    write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['src/loose.ts'] }));
    write('src/loose.ts', "import { maybe, save } from './shared.js';\nif (maybe()) save();");
    const [{ messages }] = await project.lint('src/loose.ts');
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(['faultline/must-use']);
  });

  test('has a Result reported once through any nesting of expressions, unless one of them uses it', async () => {
    const handsOn = [
      'await $',
      'flag && $',
      'flag ? $ : 0',
      '(log(1), $)',
      '[$]',
      '$!',
      'Promise.all([$, 1])',
      'ids[0] ?? $',
    ];
    const uses = ['void $', 'log($)', '(store.value = $)', 'flag && log([$])'];
    const wrappers = fc.array(fc.constantFrom(...handsOn), { maxLength: 4 });
    const makers = fc.constantFrom('save()', 'load()', 'promised()', 'maybe()', 'save().map(log)');
    const cases = fc.sample(fc.tuple(makers, wrappers, fc.constantFrom(undefined, undefined, ...uses), wrappers));
    const lines = cases.map(([maker, inner, use, outer]) =>
      [...inner, use ?? '$', ...outer].reduce((code, wrapper) => wrapper.replace('$', `(${code})`), maker),
    );
    const head =
      "import { flag, ids, load, log, maybe, promised, save } from './shared.js'; declare const store: { value: unknown };";
    write('tsconfig.json', JSON.stringify({ ...tsconfig, include: ['src/nested.ts'] }));
    write('src/nested.ts', [head, ...lines].join(';\n'));

    const [{ messages }] = await project.lint('src/nested.ts');
    const reported = messages.filter(({ ruleId }) => ruleId !== 'faultline/no-result-condition');
    const dropped = lines.filter((_, index) => !cases[index][2]);
    expect(dropped.length).toBeGreaterThan(0);
    expect(reported.map(({ line }) => lines[line - 2])).toEqual(dropped);
  });
});

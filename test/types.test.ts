import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

// As a test, tsd shares the cores with the others.
test('the public types are as test-d/ says', () => {
  const { status, stdout, stderr } = spawnSync('npm run --silent test:types', { shell: true, encoding: 'utf8' });
  expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: '' });
});

/** The last signature of each function in the record of the API, by a name such as `f.all` or `codesHttp.httpFault`. */
function exportedFunctions() {
  const signatures = new Map();
  for (const section of readFileSync('test/fixtures/api.txt', 'utf8').split('# faultline').slice(1)) {
    const [path, ...lines] = section.split('\n');
    const entry = path.slice(1).replace(/\W(\w)/g, (_, letter) => letter.toUpperCase()) || 'f';
    // test-d/mini.test-d.ts shows that each of mini's has the type of its namesake.
    if (entry === 'mini') continue;
    const text = lines.filter((line) => /^(function|class) /.test(line)).join('\n');
    for (const node of ts.createSourceFile('api.ts', text, ts.ScriptTarget.Latest).statements) {
      const name = `${entry}.${node.name.text}`;
      if (!node.members) signatures.set(name, node);
      for (const method of node.members ?? []) signatures.set(`${name}.${method.name.text}`, method);
    }
  }
  return signatures;
}

test('test-d/as-values/ uses every exported function in each way that it can be used', () => {
  const source = readdirSync('test-d/as-values')
    .map((name) => readFileSync(`test-d/as-values/${name}`, 'utf8'))
    .join('')
    .replace(/([(<])\s+/g, '$1');
  const uses = [...exportedFunctions()].flatMap(([name, { parameters }]) => {
    const takesOne = parameters.length > 0 && parameters.slice(1).every((each) => each.questionToken);
    const ways = ['ReturnType<typeof ', 'Parameters<typeof ', ...(takesOne ? ['.then(', '.map('] : [])];
    return ways.map((way) => way + name);
  });
  expect(uses).toContain('.then(codesHttp.httpFault');
  expect(uses.filter((use) => ![...')<>'].some((end) => source.includes(use + end)))).toEqual([]);
});

import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { STRICT } from './support/compile.ts';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

// The compiler writes an inferred union in the order in which it met the members, which varies from build to build.
const withSortedUnions = (text) =>
  text.replace(/"[^"]*"(?: \| "[^"]*")+/g, (union) => union.split(' | ').sort().join(' | '));

test('the public API is as recorded. After a deliberate change, run `npx vitest run test/api.test.ts -u`', async () => {
  const entries = Object.entries(exports).flatMap(([path, { import: file }]) =>
    file ? [[`faultline${path.slice(1)}`, file.replace(/js$/, 'd.ts')]] : [],
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    STRICT,
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });

  function describe(symbol) {
    const { declarations } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (declarations[0].getSourceFile().fileName.includes('/neverthrow/')) return `${symbol.name}, from neverthrow`;
    const texts = declarations.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
    // The bundler numbers names that clash.
    return texts
      .map((text) => text.replace(/^declare |(?<=\w)\$\d+/g, '').replace(/\s+/g, ' '))
      .map(withSortedUnions)
      .join('\n');
  }

  const sections = entries.map(([name, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const symbols = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    return [`# ${name}`, ...symbols.map(describe)].join('\n');
  });
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('fixtures/api.txt');
});

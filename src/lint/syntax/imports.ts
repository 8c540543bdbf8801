import type { TSESTree } from '@typescript-eslint/utils';
import type { ReportFixFunction, RuleFix, RuleFixer, SourceCode } from '@typescript-eslint/utils/ts-eslint';
import { type Node, variableOf } from './nodes.ts';

type Edit = (fixer: RuleFixer, local: string) => RuleFix[];

const [ROOT, MINI] = ['faultline', 'faultline/mini'];

/** The import of the root entry or of mini that a node names. */
function specifierOf(source: SourceCode, use: Node): TSESTree.ImportSpecifier | undefined {
  const node = use.type === 'Identifier' ? variableOf(source, use, use.name)?.defs[0]?.node : undefined;
  return node?.type === 'ImportSpecifier' && [ROOT, MINI].includes(`${node.parent.source?.value}`) ? node : undefined;
}

/** What the file can write at a node for an export that it imports already. */
function localName(
  source: SourceCode,
  at: Node,
  specifiers: TSESTree.ImportClause[],
  name: string,
): string | undefined {
  for (const specifier of specifiers) {
    if (variableOf(source, at, specifier.local.name)?.defs[0]?.node !== specifier) continue;
    if (specifier.type === 'ImportNamespaceSpecifier') return `${specifier.local.name}.${name}`;
    if (specifier.type !== 'ImportSpecifier' || specifier.importKind === 'type') continue;
    if (source.getText(specifier.imported) === name) return specifier.local.name;
  }
  return undefined;
}

/**
 * A fix that uses an export of the root entry or of mini at a node, and imports it if need be. There is none if the name means
 * something else there, or if the file has no `import`, and so may not be a module.
 */
export function fixWithImport(source: SourceCode, at: Node, name: string, edit: Edit): ReportFixFunction | null {
  const imports = source.ast.body.filter((statement) => statement.type === 'ImportDeclaration');
  const importedFrom = (entry: string): TSESTree.ImportClause[] =>
    imports.flatMap((each) => (each.source.value === entry && each.importKind !== 'type' ? each.specifiers : []));
  // The two read errors differently, so a function that replaces another must come from the same one.
  const replaced =
    at.parent?.type === 'CallExpression' && at.parent.callee === at ? specifierOf(source, at) : undefined;
  // Mini has no `serialize`.
  const fixed = name === 'serialize' ? ROOT : replaced?.parent.source?.value;
  const entry = fixed ?? (imports.some((each) => each.source.value === MINI) ? MINI : ROOT);
  const local = localName(source, at, (fixed ? [fixed] : [MINI, ROOT]).flatMap(importedFrom), name);
  if (local) return (fixer) => edit(fixer, local);

  const [first] = imports;
  if (!first || variableOf(source, at, name)) return null;
  const neighbour = importedFrom(entry).findLast((specifier) => specifier.type === 'ImportSpecifier');
  if (neighbour) return (fixer) => [fixer.insertTextAfter(neighbour, `, ${name}`), ...edit(fixer, name)];

  const quote = first.source.raw.charAt(0);
  const end = source.getText(first).endsWith(';') ? ';' : '';
  const line = `import { ${name} } from ${quote}${entry}${quote}${end}`;
  // After the line, so that a comment above it or at its end stays with it.
  const comment = source.getCommentsAfter(first).findLast(({ loc }) => loc.start.line === first.loc.end.line);
  const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
  return (fixer) => [fixer.insertTextAfter(comment ?? first, newline + line), ...edit(fixer, name)];
}

/**
 * A fix that swaps an import from the root entry or mini for another one, if `uses` are all of its uses. Renaming them one by one
 * would leave an unused import behind, which many projects refuse to compile.
 */
export function swapImport(
  source: SourceCode,
  use: Node,
  uses: readonly Node[],
  name: string,
): ReportFixFunction | null {
  const specifier = specifierOf(source, use);
  const variable = specifier && variableOf(source, use, specifier.local.name);
  if (!variable) return null;
  const places = variable.references.map(({ identifier }) => identifier);
  if (!places.every((place) => uses.includes(place) && !variableOf(source, place, name))) return null;
  return (fixer) => [specifier, ...places].map((node) => fixer.replaceText(node, name));
}

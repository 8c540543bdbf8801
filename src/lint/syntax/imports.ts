import type { TSESTree } from '@typescript-eslint/utils';
import type { ReportFixFunction, RuleFix, RuleFixer, SourceCode } from '@typescript-eslint/utils/ts-eslint';
import { type Node, variableOf } from './nodes.ts';

type Edit = (fixer: RuleFixer, local: string) => RuleFix[];

const ENTRY = 'faultline';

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
 * A fix that uses an export of the root entry at a node, and imports it if need be. There is none if the name means
 * something else there, or if the file has no `import`, and so may not be a module.
 */
export function fixWithImport(source: SourceCode, at: Node, name: string, edit: Edit): ReportFixFunction | null {
  const imports = source.ast.body.filter((statement) => statement.type === 'ImportDeclaration');
  const specifiers = imports
    .filter((each) => each.source.value === ENTRY && each.importKind !== 'type')
    .flatMap((each) => each.specifiers);
  const local = localName(source, at, specifiers, name);
  if (local) return (fixer) => edit(fixer, local);

  const [first] = imports;
  if (!first || variableOf(source, at, name)) return null;
  const neighbour = specifiers.findLast((specifier) => specifier.type === 'ImportSpecifier');
  if (neighbour) return (fixer) => [fixer.insertTextAfter(neighbour, `, ${name}`), ...edit(fixer, name)];

  const quote = first.source.raw.charAt(0);
  const end = source.getText(first).endsWith(';') ? ';' : '';
  const line = `import { ${name} } from ${quote}${ENTRY}${quote}${end}`;
  // After the line, so that a comment above it or at its end stays with it.
  const comment = source.getCommentsAfter(first).findLast(({ loc }) => loc.start.line === first.loc.end.line);
  const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
  return (fixer) => [fixer.insertTextAfter(comment ?? first, newline + line), ...edit(fixer, name)];
}

/**
 * A fix that swaps an import from the root entry for another one, if `uses` are all of its uses. Renaming them one by one
 * would leave an unused import behind, which many projects refuse to compile.
 */
export function swapImport(
  source: SourceCode,
  use: Node,
  uses: readonly Node[],
  name: string,
): ReportFixFunction | null {
  const variable = use.type === 'Identifier' ? variableOf(source, use, use.name) : undefined;
  const specifier = variable?.defs[0]?.node;
  if (!variable || specifier?.type !== 'ImportSpecifier' || specifier.parent.source?.value !== ENTRY) return null;
  const places = variable.references.map(({ identifier }) => identifier);
  if (!places.every((place) => uses.includes(place) && !variableOf(source, place, name))) return null;
  return (fixer) => [specifier, ...places].map((node) => fixer.replaceText(node, name));
}

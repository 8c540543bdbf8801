import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceCode } from '@typescript-eslint/utils/ts-eslint';
import type ts from 'typescript';
import { declaredName, packageOf } from './origin.ts';
import type { Checker } from './shapes.ts';

/** The types of the file that is being linted. */
export interface FileTypes {
  readonly checker: Checker;
  of(node: TSESTree.Node): ts.Type;
  /** The type that the place of an expression asks for. */
  wantedAt(node: TSESTree.Expression): ts.Type | undefined;
  signatureOf(call: TSESTree.CallExpression): ts.Signature | undefined;
  /** The name under which package `from` declares a function, whatever this file calls it. */
  exportOf(fn: TSESTree.Node, from: string): string | undefined;
}

// The rules ask about the same nodes, and the checker works out the type of an expression anew each time.
const files = new WeakMap<SourceCode, FileTypes>();

/** Undefined if the parser gave no type information. */
export function typesOf(source: SourceCode): FileTypes | undefined {
  const { program, esTreeNodeToTSNodeMap: nodes } = source.parserServices ?? {};
  if (!program || !nodes) return undefined;
  const known = files.get(source);
  if (known) return known;

  const checker = program.getTypeChecker();
  const found = new Map<TSESTree.Node, ts.Type>();
  const types: FileTypes = {
    checker,
    of(node) {
      const type = found.get(node) ?? checker.getTypeAtLocation(nodes.get(node));
      found.set(node, type);
      return type;
    },
    // An expression maps to an expression.
    wantedAt: (node) => checker.getContextualType(nodes.get(node) as ts.Expression),
    signatureOf: (call) => checker.getResolvedSignature(nodes.get(call)),
    exportOf(fn, from) {
      const declaration = types.of(fn).getSymbol()?.declarations?.[0];
      return declaration && packageOf(declaration) === from ? declaredName(declaration) : undefined;
    },
  };
  files.set(source, types);
  return types;
}

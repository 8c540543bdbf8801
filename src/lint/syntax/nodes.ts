import type { TSESTree } from '@typescript-eslint/utils';
import type { RuleFix, RuleFixer, Scope, SourceCode } from '@typescript-eslint/utils/ts-eslint';

export type Node = TSESTree.Node;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === 'ArrowFunctionExpression' || node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression'
  );
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  return isFunction(parent) ? parent : enclosingFunction(parent);
}

/** The parts of `receiver.name(…)`. */
export function methodCall(node: Node): { receiver: TSESTree.Expression; name: string; key: Node } | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property, computed } = node.callee;
  return !computed && property.type === 'Identifier'
    ? { receiver: object, name: property.name, key: property }
    : undefined;
}

/** Whether a node is a call of one of the methods of a global, such as `Promise.all(…)`. */
export function callsGlobal(source: SourceCode, node: Node, global: string, methods: readonly string[]): boolean {
  const call = methodCall(node);
  if (call?.receiver.type !== 'Identifier' || call.receiver.name !== global) return false;
  return methods.includes(call.name) && !variableOf(source, node, global)?.defs.length;
}

/** The variable that a name means at a node. */
export function variableOf(source: SourceCode, node: Node, name: string): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}

/** The declaration of the local variable that a node names. */
export function declaratorOf(source: SourceCode, node: Node): TSESTree.VariableDeclarator | undefined {
  const declaration = node.type === 'Identifier' ? variableOf(source, node, node.name)?.defs[0]?.node : undefined;
  return declaration?.type === 'VariableDeclarator' ? declaration : undefined;
}

/** The text of an expression, in parentheses if `.member` or `()` after it would bind to only a part of it. */
export function asOperand(source: SourceCode, node: Node): string {
  const bindsTightly = ['Identifier', 'MemberExpression', 'CallExpression', 'TSNonNullExpression'].includes(node.type);
  return bindsTightly ? source.getText(node) : `(${source.getText(node)})`;
}

/** Makes an expression the one argument of a call. */
export function wrapInCall(fixer: RuleFixer, node: Node, callee: string): RuleFix[] {
  const [open, close] = node.type === 'SequenceExpression' ? ['((', '))'] : ['(', ')'];
  return [fixer.insertTextBefore(node, callee + open), fixer.insertTextAfter(node, close)];
}

// The places where a value leaves the program.
import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceCode } from '@typescript-eslint/utils/ts-eslint';
import { callsGlobal, type FunctionNode, methodCall, type Node } from '../../syntax/nodes.ts';
import type { FileTypes } from '../../types/file.ts';
import { SENDERS, sendsWith } from '../../types/responses.ts';

/** Whether a call makes its first argument the body of an HTTP response. */
export function isResponse(source: SourceCode, types: FileTypes, node: TSESTree.CallExpression): boolean {
  const call = methodCall(node);
  if (!call || !SENDERS.includes(call.name) || node.arguments.length === 0) return false;
  if (callsGlobal(source, node, 'Response', ['json'])) return true;
  return sendsWith(types.checker.getNonNullableType(types.of(call.receiver)), call.name);
}

const ADAPTERS = ['route', 'action', 'resolver', 'tool'];

/** Whether a call is of an adapter, which sends the Ok value of its first argument as it is. */
export function isAdapter(types: FileTypes, node: TSESTree.CallExpression): boolean {
  return node.arguments.length > 0 && ADAPTERS.includes(types.exportOf(node.callee, 'faultline') ?? '');
}

function saysUseServer(body: readonly Node[]): boolean {
  return body.some((statement) => statement.type === 'ExpressionStatement' && statement.directive === 'use server');
}

export function isServerFunction({ body }: FunctionNode): boolean {
  return body.type === 'BlockStatement' && saysUseServer(body.body);
}

function exportedBy(statement: Node): Node[] {
  if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration];
  if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return [];
  const { declaration, specifiers } = statement;
  if (declaration?.type === 'VariableDeclaration') return declaration.declarations.map(({ id }) => id);
  return declaration?.type === 'FunctionDeclaration' ? [declaration] : specifiers.map(({ exported }) => exported);
}

/** Everything that a `'use server'` file exports is a server function. */
export function serverExports({ body }: TSESTree.Program): Node[] {
  return saysUseServer(body) ? body.flatMap(exportedBy) : [];
}

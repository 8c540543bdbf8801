// Follows a value up through the expressions that only hand it on, to see whether it ends anywhere.
import type { TSESTree } from '@typescript-eslint/utils';
import type { SourceCode } from '@typescript-eslint/utils/ts-eslint';
import { callsGlobal, enclosingFunction, type FunctionNode, methodCall, type Node } from '../../syntax/nodes.ts';
import type { FileTypes } from '../../types/file.ts';
import { mayBeResult } from '../../types/results.ts';
import { isVoid, returnsOf } from '../../types/shapes.ts';

export interface Flow {
  readonly source: SourceCode;
  readonly types: FileTypes;
  /** The methods after which a failure counts as seen. */
  readonly handledBy: readonly string[];
}

const GATHERERS = ['all', 'allSettled', 'any', 'race', 'resolve'];
const RESULT_RELAYS = ['andTee', 'orTee', 'safeUnwrap'];

/** Whether a method gives back the Result of its receiver, so that it is the receiver that is dropped or not. */
function relaysReceiver({ source, types }: Flow, call: TSESTree.CallExpression): boolean {
  const method = methodCall(call);
  if (!method) return false;
  if (RESULT_RELAYS.includes(method.name)) return mayBeResult(types.checker, types.of(method.receiver));
  // An Err is no rejection, so the handlers of a promise for those never see it.
  if (method.name === 'then') return ['undefined', 'null'].includes(source.getText(call.arguments[0] ?? call));
  return method.name === 'catch' || method.name === 'finally';
}

/** Whether a call only hands on what it is given, so that its own value is nothing new. */
export function isRelay(flow: Flow, node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  return relaysReceiver(flow, node) || callsGlobal(flow.source, node, 'Promise', GATHERERS);
}

/** Whether an expression is a function in a place that ignores what it returns. */
export function isVoidCallback({ types }: Flow, callback: TSESTree.Expression): boolean {
  const wanted = types.wantedAt(callback);
  const returns = wanted ? returnsOf(types.checker, wanted) : [];
  return returns.length > 0 && returns.every((type) => isVoid(types.checker, type));
}

function isReturnIgnored(flow: Flow, from: FunctionNode | undefined): boolean {
  return from !== undefined && from.type !== 'FunctionDeclaration' && isVoidCallback(flow, from);
}

function isDroppedByMethod(flow: Flow, receiver: Node, call: Node): boolean {
  const method = methodCall(call);
  if (call.type !== 'CallExpression' || method?.receiver !== receiver) return false;
  if (relaysReceiver(flow, call)) return !flow.handledBy.includes(method.name) && isDropped(flow, call);
  const [callback] = call.arguments;
  return method.name === 'then' && callback?.type === 'ArrowFunctionExpression' && callback.params.length === 0;
}

export function isDropped(flow: Flow, node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true;
    case 'ForStatement':
      return parent.test !== node;
    case 'ArrayExpression':
    case 'AwaitExpression':
    case 'ChainExpression':
    case 'SpreadElement':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return isDropped(flow, parent);
    case 'LogicalExpression':
      return (parent.right === node || parent.operator !== '&&') && isDropped(flow, parent);
    case 'ConditionalExpression':
      return parent.test !== node && isDropped(flow, parent);
    case 'SequenceExpression':
      return parent.expressions.at(-1) !== node || isDropped(flow, parent);
    case 'ArrowFunctionExpression':
      return parent.body === node && isReturnIgnored(flow, parent);
    case 'ReturnStatement':
      return isReturnIgnored(flow, enclosingFunction(parent));
    case 'MemberExpression':
      return isDroppedByMethod(flow, node, parent.parent);
    case 'CallExpression':
      if (parent.arguments[0] !== node) return false;
      if (callsGlobal(flow.source, parent, 'Promise', GATHERERS)) return isDropped(flow, parent);
      return parent.parent.type === 'ExpressionStatement' && flow.types.exportOf(parent.callee, 'faultline') === 'step';
    default:
      return false;
  }
}

// Whether dropping a value would lose a failure that nobody has seen.
import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { methodCall, type Node } from '../../syntax/nodes.ts';
import { isAnswered } from '../../types/responses.ts';
import { errorsOf, mayBeResult } from '../../types/results.ts';
import { type Checker, isVoid, itemsOf, partsOf, returnsOf } from '../../types/shapes.ts';
import type { Flow } from './flow.ts';

// After these, a chain can fail only as it could before.
const ADD_NO_FAILURE = ['map', 'asyncMap', 'mapErr', 'andTee', 'orTee'];
// They return what a list held already, and that was stored.
const REARRANGERS = ['copyWithin', 'fill', 'pop', 'reverse', 'shift', 'sort', 'splice'];

/** Whether a type holds a Result that can fail. */
export function holdsFailure(checker: Checker, type: ts.Type): boolean {
  return errorsOf(checker, type).length > 0 && !isAnswered(checker, type);
}

/** Whether a type is what a side effect returns, such as nothing, a count or a logger, and not an error of any style. */
function isByproduct(checker: Checker, part: ts.Type): boolean {
  if (isVoid(checker, part) || part === checker.getAnyType()) return true;
  if (part.getProperty('message') || part.getProperty('length')) return false;
  return part.getApparentProperties().some((member) => returnsOf(checker, checker.getTypeOfSymbol(member)).length > 0);
}

/** Whether a chain has shown its error to a callback, and cannot fail anew after that. */
export function isHandled(flow: Flow, node: Node): boolean {
  if (node.type === 'AwaitExpression') return isHandled(flow, node.argument);
  if (node.type === 'ChainExpression') return isHandled(flow, node.expression);
  const { checker, of } = flow.types;
  const call = methodCall(node);
  if (!call || !ADD_NO_FAILURE.includes(call.name) || !mayBeResult(checker, of(call.receiver))) return false;
  // After `if (result.isErr()) return`, `result.map(…)` is typed as able to fail again.
  if (errorsOf(checker, of(call.receiver)).length === 0) return true;
  // A `mapErr` that makes no new error is how `orTee` was written before neverthrow had it.
  const made = errorsOf(checker, of(node)).flatMap((error) => partsOf(checker, error));
  const isTee = call.name === 'mapErr' && made.every((part) => isByproduct(checker, part));
  if (isTee && flow.handledBy.includes('orTee')) return true;
  return flow.handledBy.includes(call.name) || isHandled(flow, call.receiver);
}

/** Whether a call is declared to return the very variable that it is given, as `Object.freeze` is. */
function returnsItsArgument({ types }: Flow, call: TSESTree.CallExpression): boolean {
  const declaration = call.arguments[0]?.type === 'Identifier' ? types.signatureOf(call)?.declaration : undefined;
  // A signature from a JSDoc comment has the members that are read here too.
  const declared = declaration && types.checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration);
  const [first] = declared?.parameters ?? [];
  if (!first || !declared) return false;
  const returned = declared.getReturnType();
  const bare = returned.aliasSymbol?.name === 'Readonly' ? returned.aliasTypeArguments?.[0] : returned;
  return bare === types.checker.getTypeOfSymbol(first) && bare.isTypeParameter();
}

function rearranges({ types }: Flow, node: Node): boolean {
  const call = methodCall(node);
  if (!call || !REARRANGERS.includes(call.name)) return false;
  return partsOf(types.checker, types.of(call.receiver)).some((part) => itemsOf(types.checker, part).length > 0);
}

export function losesFailure(flow: Flow, node: Node): boolean {
  const { checker, of } = flow.types;
  if (!holdsFailure(checker, of(node)) || isHandled(flow, node) || rearranges(flow, node)) return false;
  return node.type !== 'CallExpression' || !returnsItsArgument(flow, node);
}

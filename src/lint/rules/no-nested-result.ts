import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { defineRule } from '../rule.ts';
import { enclosingFunction, methodCall } from '../syntax/nodes.ts';
import type { FileTypes } from '../types/file.ts';
import { isAnswered } from '../types/responses.ts';
import { isResult, mayBeAsync, mayBeResult, resultClassOf, valuesOf } from '../types/results.ts';
import { awaited, type Checker, partsOf, returnsOf } from '../types/shapes.ts';

/** The method that takes the same callback and does not nest, if there is one. */
function flatMethod(checker: Checker, method: string, receiver: ts.Type, returned: ts.Type[]): string | undefined {
  if (!returned.every((type) => isResult(checker, type))) return undefined;
  const classesOf = (type: ts.Type): unknown[] => partsOf(checker, type).map(resultClassOf);
  const isAsync = (name: unknown): boolean => name === 'ResultAsync';
  const staysSync = !returned.some((type) => mayBeAsync(checker, type));
  if (staysSync || classesOf(checker.getNonNullableType(receiver)).every(isAsync)) {
    return method === 'mapErr' ? 'orElse' : 'andThen';
  }
  const turnsAsync = !mayBeAsync(checker, receiver) && returned.flatMap(classesOf).every(isAsync);
  return turnsAsync && method !== 'mapErr' ? 'asyncAndThen' : undefined;
}

/** Whether the code around a call asks for a nested Result, or flattens it at once with `.andThen((inner) => inner)`. */
function isMeant(types: FileTypes, call: TSESTree.CallExpression): boolean {
  const { checker } = types;
  const next = call.parent.parent;
  if (next?.type === 'CallExpression' && methodCall(next)?.receiver === call) {
    const [callback] = next.arguments;
    if (callback?.type !== 'ArrowFunctionExpression' || callback.body.type !== 'Identifier') return false;
    const [parameter] = callback.params;
    return parameter?.type === 'Identifier' && parameter.name === callback.body.name;
  }
  // What a generic function asks of its argument is inferred from that argument, and so proves nothing.
  const fn = enclosingFunction(call);
  const isInferred = call.parent.type === 'CallExpression' || (fn?.parent.type === 'CallExpression' && !fn.returnType);
  const wanted = isInferred ? undefined : types.wantedAt(call);
  return wanted !== undefined && valuesOf(checker, wanted).some((value) => mayBeResult(checker, value));
}

export const noNestedResult = defineRule({
  name: 'no-nested-result',
  description: 'Forbid `map`, `mapErr` and `attempt` with a callback that returns a Result',
  messages: {
    inOk: 'This callback returns a Result, so `{{method}}` hides its error inside an Ok. Use `{{flat}}`.',
    inErr: 'This callback returns a Result, so `mapErr` makes it the error, even if it is an Ok. Use `orElse`.',
    inAttempt:
      'This callback returns a Result, so `{{method}}` hides its error inside an Ok. Call it without `{{method}}`, or add `.andThen((inner) => inner)`.',
    use: 'Use `{{flat}}`.',
  },
  hasSuggestions: true,
  create(context, types) {
    const { checker } = types;
    const nests = (type: ts.Type): boolean =>
      mayBeResult(checker, awaited(checker, type)) && !isAnswered(checker, type);

    function checkAttempt(node: TSESTree.CallExpression, callback: TSESTree.Node): void {
      const method = types.exportOf(node.callee, 'faultline');
      if (method !== 'attempt' && method !== 'attemptAsync') return;
      if (!returnsOf(checker, types.of(callback)).some(nests) || isMeant(types, node)) return;
      context.report({ node: node.callee, messageId: 'inAttempt', data: { method } });
    }

    return {
      CallExpression(node) {
        const call = methodCall(node);
        const [callback] = node.arguments;
        if (!callback) return;
        if (!call || !['map', 'asyncMap', 'mapErr'].includes(call.name)) return checkAttempt(node, callback);
        const receiver = types.of(call.receiver);
        if (!mayBeResult(checker, receiver)) return;
        const returned = returnsOf(checker, types.of(callback));
        if (!returned.some(nests) || isMeant(types, node)) return;

        const flat = flatMethod(checker, call.name, receiver, returned);
        context.report({
          node: call.key,
          messageId: call.name === 'mapErr' ? 'inErr' : 'inOk',
          data: { method: call.name, flat: flat ?? 'andThen' },
          suggest: flat
            ? [{ messageId: 'use', data: { flat }, fix: (fixer) => fixer.replaceText(call.key, flat) }]
            : [],
        });
      },
    };
  },
});

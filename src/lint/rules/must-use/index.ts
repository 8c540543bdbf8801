import type { TSESTree } from '@typescript-eslint/utils';
import { defineRule } from '../../rule.ts';
import type { Node } from '../../syntax/nodes.ts';
import { errorsOf } from '../../types/results.ts';
import { isVoid, returnsOf } from '../../types/shapes.ts';
import { holdsFailure, losesFailure } from './failure.ts';
import { type Flow, isDropped, isRelay, isVoidCallback } from './flow.ts';
import { suggestionsFor } from './suggestions.ts';
import { whereUnread } from './variables.ts';

const messages = {
  dropped: 'This Result is dropped, and its error with it. Handle it, return it, or drop it on purpose with `void`.',
  unreturned: 'This Result is made and then dropped. Did you mean to return it?',
  unread: 'Nothing looks at the Result in `{{name}}`, so its error is lost. Handle it or return it.',
  callback: 'This function returns a Result, and its caller here ignores it. Pass a function that handles the Result.',
  void: 'Drop it on purpose, with `void`.',
  return: 'Return it.',
  'yield*': 'Pass its error on, with `yield*`.',
};

export const mustUse = defineRule<keyof typeof messages, [{ handledBy?: string[] }?]>({
  name: 'must-use',
  description: 'Require a Result to be handled, passed on, or dropped on purpose',
  messages,
  hasSuggestions: true,
  schema: [
    {
      type: 'object',
      properties: { handledBy: { type: 'array', items: { type: 'string', enum: ['orTee', 'andTee', 'mapErr'] } } },
      additionalProperties: false,
    },
  ],
  create(context, types) {
    const { checker } = types;
    const source = context.sourceCode;
    const flow: Flow = { source, types, handledBy: context.options[0]?.handledBy ?? ['orTee'] };
    const report = (node: Node, messageId: 'dropped' | 'unreturned'): void =>
      context.report({ node, messageId, suggest: suggestionsFor(flow, node) });

    function checkValue(node: Node): void {
      if (isDropped(flow, node) && !isRelay(flow, node) && losesFailure(flow, node)) report(node, 'dropped');
    }

    function checkCallback(node: Node): void {
      if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return;
      // A function that ends in `mapErr(log)` has `void` as its error.
      const fails = returnsOf(checker, types.of(node)).some(
        (type) => holdsFailure(checker, type) && !errorsOf(checker, type).every((error) => isVoid(checker, error)),
      );
      if (fails && isVoidCallback(flow, node)) context.report({ node, messageId: 'callback' });
    }

    /** `ok(value);` loses no error, but does nothing at all. */
    function isUnreturned(call: TSESTree.CallExpression): boolean {
      if (call.parent.type !== 'ExpressionStatement') return false;
      return ['ok', 'okAsync', 'err', 'errAsync'].includes(types.exportOf(call.callee, 'neverthrow') ?? '');
    }

    return {
      CallExpression(call) {
        if (isUnreturned(call)) report(call, 'unreturned');
        else checkValue(call);
        for (const argument of call.arguments) checkCallback(argument);
      },
      NewExpression: checkValue,
      TaggedTemplateExpression: checkValue,
      YieldExpression: checkValue,
      'ObjectExpression > Property': ({ value }: TSESTree.Property) => checkCallback(value),
      JSXExpressionContainer: ({ expression }) => checkCallback(expression),
      'Program:exit'() {
        for (const variable of source.scopeManager?.scopes.flatMap((scope) => scope.variables) ?? []) {
          const node = whereUnread(flow, variable);
          if (node) context.report({ node, messageId: 'unread', data: { name: variable.name } });
        }
      },
    };
  },
});

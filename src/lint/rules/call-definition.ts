import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { read } from '../../fault/inspect.ts';
import { defineRule } from '../rule.ts';
import { asOperand, methodCall, type Node } from '../syntax/nodes.ts';
import { isDefinitionType } from '../types/faults.ts';
import { mayBeResult } from '../types/results.ts';
import { type Checker, partsOf } from '../types/shapes.ts';

/** A definition's parameters are one tuple, whose least length says whether the context may be left out. */
function needsContext(checker: Checker, definition: ts.Type): boolean {
  const parameters = definition.getCallSignatures()[0]?.parameters[0];
  return !parameters || read(read(checker.getTypeOfSymbol(parameters), 'target'), 'minLength') !== 0;
}

export const callDefinition = defineRule({
  name: 'call-definition',
  description: 'Require a definition to be called where its fault is meant',
  messages: { uncalled: 'This is a definition, not a fault. Call it: `{{call}}`.' },
  fixable: 'code',
  create(context, types) {
    const { checker } = types;

    function check(node: Node): void {
      if (node.type === 'ConditionalExpression') {
        check(node.consequent);
        check(node.alternate);
        return;
      }
      const parts = partsOf(checker, types.of(node));
      if (!parts.some(isDefinitionType)) return;
      const canFix = parts.every((part) => isDefinitionType(part) && !needsContext(checker, part));
      const callee = asOperand(context.sourceCode, node);
      context.report({
        node,
        messageId: 'uncalled',
        data: { call: canFix ? `${callee}()` : `${callee}({ … })` },
        fix: canFix ? (fixer) => fixer.replaceText(node, `${callee}()`) : null,
      });
    }

    /** The argument whose return value becomes the error. */
    function errorMapperOf(call: TSESTree.CallExpression, callee: string | undefined): Node | undefined {
      if (callee === 'fromPromise' || callee === 'fromThrowable') return call.arguments[1];
      const method = methodCall(call);
      return method?.name === 'mapErr' && mayBeResult(checker, types.of(method.receiver))
        ? call.arguments[0]
        : undefined;
    }

    return {
      ThrowStatement: ({ argument }) => check(argument),
      CallExpression(call) {
        const [first] = call.arguments;
        if (!first) return;
        const callee = types.exportOf(call.callee, 'neverthrow');
        if (callee === 'err' || callee === 'errAsync') check(first);
        const mapper = errorMapperOf(call, callee);
        if (mapper?.type === 'ArrowFunctionExpression' && mapper.expression) check(mapper.body);
      },
    };
  },
});

import { defineRule } from '../rule.ts';
import { fixWithImport } from '../syntax/imports.ts';
import { callsGlobal, type Node, wrapInCall } from '../syntax/nodes.ts';
import { isFaultType } from '../types/faults.ts';
import { partsOf } from '../types/shapes.ts';

export const noThrowFault = defineRule({
  name: 'no-throw-fault',
  description: 'Forbid throwing a fault, which is no Error',
  messages: {
    thrown: 'A fault is no Error: it has no stack, and a crash prints its secrets. Use `toError(fault)`.',
    perhaps: 'This may be a fault, which is no Error and has no stack. Use `toError(fromThrown(value))`.',
  },
  fixable: 'code',
  create(context, types) {
    function check(node: Node | undefined): void {
      const parts = node ? partsOf(types.checker, types.of(node)) : [];
      if (!node || !parts.some(isFaultType)) return;
      if (!parts.every(isFaultType)) {
        context.report({ node, messageId: 'perhaps' });
        return;
      }
      const fix = fixWithImport(context.sourceCode, node, 'toError', (fixer, name) => wrapInCall(fixer, node, name));
      context.report({ node, messageId: 'thrown', fix });
    }
    return {
      ThrowStatement: ({ argument }) => check(argument),
      CallExpression(call) {
        if (callsGlobal(context.sourceCode, call, 'Promise', ['reject'])) check(call.arguments[0]);
      },
    };
  },
});

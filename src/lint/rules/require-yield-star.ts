import type { ReportFixFunction } from '@typescript-eslint/utils/ts-eslint';
import { defineRule } from '../rule.ts';
import { enclosingFunction, isFunction, methodCall, type Node } from '../syntax/nodes.ts';
import { mayBeResult, resultClassOf } from '../types/results.ts';
import { awaited, partsOf } from '../types/shapes.ts';
import { isResultGenerator, isYieldable } from './generators.ts';

function isInFinally(node: Node): boolean {
  const { parent } = node;
  if (!parent || isFunction(parent)) return false;
  return (parent.type === 'TryStatement' && parent.finalizer === node) || isInFinally(parent);
}

export const requireYieldStar = defineRule<'noStar' | 'inFinally', [{ allowInFinally?: boolean }?]>({
  name: 'require-yield-star',
  description: 'Require `yield*` for a Result in `safeFn` and `safeTry`',
  messages: {
    noStar:
      'A plain `yield` ends the generator here, even for an Ok. Write `yield*` to get the value or pass the error on.',
    inFinally:
      'An Err that is yielded in `finally` replaces a pending throw. Use `bracket`, or await the Result and handle it here.',
  },
  fixable: 'code',
  schema: [{ type: 'object', properties: { allowInFinally: { type: 'boolean' } }, additionalProperties: false }],
  create(context, types) {
    const { checker } = types;
    const source = context.sourceCode;

    function isStep(node: Node): boolean {
      const method = methodCall(node);
      if (method?.name === 'safeUnwrap') return mayBeResult(checker, types.of(method.receiver));
      return node.type === 'CallExpression' && types.exportOf(node.callee, 'faultline') === 'step';
    }

    return {
      YieldExpression(node) {
        const { argument, delegate } = node;
        const generator = enclosingFunction(node);
        if (!argument || !generator || !isResultGenerator(source, types, generator)) return;
        if (!context.options[0]?.allowInFinally && isInFinally(node)) {
          context.report({ node, messageId: 'inFinally' });
          return;
        }
        if (delegate) return;
        const type = types.of(argument);
        const settled = awaited(checker, type);
        if (!mayBeResult(checker, settled) && !isStep(argument)) return;
        // Yielding an Err is just what `yield*` would do.
        if (partsOf(checker, type).every((part) => resultClassOf(part) === 'Err')) return;

        const keyword: [number, number] = [node.range[0], node.range[0] + 'yield'.length];
        const adding =
          (text: string): ReportFixFunction =>
          (fixer) =>
            fixer.insertTextAfterRange(keyword, text);
        const canAwait =
          generator.async && ['CallExpression', 'Identifier', 'MemberExpression'].includes(argument.type);
        let fix: ReportFixFunction | null = null;
        if (isYieldable(checker, type, generator)) fix = adding('*');
        else if (canAwait && isYieldable(checker, settled, generator)) fix = adding('* await');
        context.report({ node, messageId: 'noStar', fix });
      },
    };
  },
});

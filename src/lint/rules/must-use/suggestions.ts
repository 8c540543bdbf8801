import type { ReportSuggestionArray } from '@typescript-eslint/utils/ts-eslint';
import { enclosingFunction, type Node } from '../../syntax/nodes.ts';
import { isResult, mayBeAsync, mayBeResult } from '../../types/results.ts';
import { awaited, returnsOf } from '../../types/shapes.ts';
import { isResultGenerator, isYieldable } from '../generators.ts';
import type { Flow } from './flow.ts';

type Prefix = 'void' | 'return' | 'yield*';

/** The node with the `await` and `?.` around it. */
function whole(node: Node): Node {
  const { parent } = node;
  return parent?.type === 'AwaitExpression' || parent?.type === 'ChainExpression' ? whole(parent) : node;
}

function prefixesFor({ source, types }: Flow, node: Node): Prefix[] {
  const { checker } = types;
  if (node.parent?.type === 'ArrowFunctionExpression') return ['void'];
  // Further inside an expression, `void` would change what is awaited or chosen.
  if (node.parent?.type !== 'ExpressionStatement') return [];
  const around = enclosingFunction(node);
  const type = types.of(node);
  if (!around || !isResult(checker, type)) return ['void'];
  if (around.generator) {
    return isResultGenerator(source, types, around) && isYieldable(checker, type, around)
      ? ['yield*', 'void']
      : ['void'];
  }
  const fits = returnsOf(checker, types.of(around)).some((returned) =>
    around.async
      ? mayBeResult(checker, awaited(checker, returned))
      : mayBeResult(checker, returned) && mayBeAsync(checker, returned) === mayBeAsync(checker, type),
  );
  return fits ? ['return', 'void'] : ['void'];
}

export function suggestionsFor(flow: Flow, dropped: Node): ReportSuggestionArray<Prefix> {
  const node = whole(dropped);
  if (node.type === 'YieldExpression') return [];
  return prefixesFor(flow, node).map((prefix) => ({
    messageId: prefix,
    fix: (fixer) => fixer.insertTextBefore(node, `${prefix} `),
  }));
}

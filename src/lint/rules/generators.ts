import type { SourceCode } from '@typescript-eslint/utils/ts-eslint';
import type ts from 'typescript';
import type { FunctionNode, Node } from '../syntax/nodes.ts';
import type { FileTypes } from '../types/file.ts';
import { type Checker, hasSymbol, partsOf } from '../types/shapes.ts';

/** Whether a generator is given to `safeFn` or `safeTry`, in place or by its name. */
export function isResultGenerator(source: SourceCode, types: FileTypes, generator: FunctionNode): boolean {
  const isGiven = (node: Node): boolean => {
    const call = node.parent;
    if (call?.type !== 'CallExpression' || call.arguments[0] !== node) return false;
    return (
      types.exportOf(call.callee, 'faultline') === 'safeFn' || types.exportOf(call.callee, 'neverthrow') === 'safeTry'
    );
  };
  const declaration = generator.parent.type === 'VariableDeclarator' ? generator.parent : generator;
  const names = source.getDeclaredVariables(declaration).filter(({ defs }) => defs[0]?.type !== 'Parameter');
  return isGiven(generator) || names.some(({ references }) => references.some(({ identifier }) => isGiven(identifier)));
}

/** Whether `yield*` takes the type in that generator. An older neverthrow's Results are not iterable. */
export function isYieldable(checker: Checker, type: ts.Type, generator: FunctionNode): boolean {
  return partsOf(checker, type).every(
    (part) => hasSymbol(part, 'iterator') || (generator.async && hasSymbol(part, 'asyncIterator')),
  );
}

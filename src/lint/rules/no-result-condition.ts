import type { TSESTree } from '@typescript-eslint/utils';
import type { ReportSuggestionArray, SourceCode } from '@typescript-eslint/utils/ts-eslint';
import { defineRule } from '../rule.ts';
import { asOperand, declaratorOf, enclosingFunction, type Node } from '../syntax/nodes.ts';
import type { FileTypes } from '../types/file.ts';
import { isResult, mayBeAsync } from '../types/results.ts';

/** Whether a value may be missing although its type does not say so, as an item of an array or a record may. */
function mayBeMissing(source: SourceCode, types: FileTypes, node: Node, seen = new Set<Node>()): boolean {
  if (node.type === 'TSAsExpression' || node.type === 'TSNonNullExpression') return true;
  if (node.type === 'AwaitExpression') return mayBeMissing(source, types, node.argument, seen);
  if (node.type === 'ChainExpression') return mayBeMissing(source, types, node.expression, seen);
  if (node.type === 'MemberExpression') {
    if (node.computed || node.property.type === 'PrivateIdentifier') return node.computed;
    return !types.checker.getNonNullableType(types.of(node.object)).getProperty(node.property.name);
  }
  const declarator = declaratorOf(source, node);
  if (!declarator || seen.has(declarator)) return false;
  if (declarator.id.type === 'ArrayPattern') {
    return !declarator.init || !types.checker.isTupleType(types.of(declarator.init));
  }
  const isUnassigned = declarator.parent.kind !== 'const' && declarator.parent.parent.type !== 'ForOfStatement';
  return declarator.init ? mayBeMissing(source, types, declarator.init, seen.add(declarator)) : isUnassigned;
}

function isCondition(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'LogicalExpression') return isCondition(parent);
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  return parent !== undefined && 'test' in parent && parent.test === node;
}

export const noResultCondition = defineRule({
  name: 'no-result-condition',
  description: 'Forbid testing a Result as if an Err were falsy',
  messages: {
    always: 'A Result is always truthy, even an Err. Test it with `isOk()` or `isErr()`.',
    alwaysAsync: 'A ResultAsync is always truthy. Await it, and test it with `isOk()` or `isErr()`.',
    ask: 'Test it with `{{method}}()`.',
  },
  hasSuggestions: true,
  create(context, types) {
    const { checker } = types;
    const source = context.sourceCode;
    // Without `strictNullChecks`, no type says whether a value may be missing.
    if (checker.getNonNullableType(checker.getUndefinedType()) === checker.getUndefinedType()) return {};

    function suggest(node: Node, isAsync: boolean): ReportSuggestionArray<'ask'> {
      if (isAsync && enclosingFunction(node)?.async === false) return [];
      const negation = node.parent?.type === 'UnaryExpression' ? node.parent : undefined;
      const method = negation ? 'isErr' : 'isOk';
      const operand = isAsync ? `(await ${asOperand(source, node)})` : asOperand(source, node);
      const text = `${operand}.${method}()`;
      return [{ messageId: 'ask', data: { method }, fix: (fixer) => fixer.replaceText(negation ?? node, text) }];
    }

    /** `isValueUsed`: the node is also the value of the expression, as in `result || fallback`. */
    function check(node: Node | null | undefined, isValueUsed = false): void {
      if (!node || node.type === 'BinaryExpression' || node.type === 'UnaryExpression') return;
      if (node.type === 'LogicalExpression' && node.operator !== '??') {
        // Its left side is checked when it is visited. `ready && result || fallback` tests `ready`, and is right.
        if (!isValueUsed) check(node.right);
        return;
      }
      const type = types.of(node);
      if (!isResult(checker, type) || mayBeMissing(source, types, node)) return;
      const isAsync = mayBeAsync(checker, type);
      const messageId = isAsync ? 'alwaysAsync' : 'always';
      context.report({ node, messageId, suggest: isValueUsed ? [] : suggest(node, isAsync) });
    }

    return {
      IfStatement: ({ test }) => check(test),
      WhileStatement: ({ test }) => check(test),
      DoWhileStatement: ({ test }) => check(test),
      ForStatement: ({ test }) => check(test),
      ConditionalExpression: ({ test }) => check(test),
      'CallExpression[callee.name="Boolean"]': (call: TSESTree.CallExpression) => check(call.arguments[0]),
      UnaryExpression: ({ operator, argument }) => operator === '!' && check(argument),
      LogicalExpression(node) {
        if (node.operator !== '??') check(node.left, node.operator === '||' && !isCondition(node));
      },
    };
  },
});

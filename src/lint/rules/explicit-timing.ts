import type { TSESTree } from '@typescript-eslint/utils';
import type { ReportFixFunction, SourceCode } from '@typescript-eslint/utils/ts-eslint';
import type ts from 'typescript';
import { defineRule } from '../rule.ts';
import { fixWithImport, swapImport } from '../syntax/imports.ts';
import { declaratorOf, type Node } from '../syntax/nodes.ts';
import type { FileTypes } from '../types/file.ts';
import { ownerOf } from '../types/origin.ts';
import { partsOf, returnsOf } from '../types/shapes.ts';

type Call = TSESTree.CallExpression;

/** The library says which calls these are, by giving them a type of their own. */
function isAsyncUnlessEmpty(types: FileTypes, call: Call): boolean {
  const owners = partsOf(types.checker, types.of(call)).map((part) => ownerOf(part, 'then', 'faultline'));
  return owners.includes('AsyncUnlessEmpty') || owners.includes('PromiseUnlessEmpty');
}

function isAsyncFunction(types: FileTypes, fn: Node): boolean {
  const declaration = types.of(fn).getSymbol()?.valueDeclaration;
  const modifiers = declaration && 'modifiers' in declaration ? declaration.modifiers : undefined;
  return Array.isArray(modifiers) && modifiers.some((modifier: ts.Node) => modifier.getText() === 'async');
}

/** An async function rejects rather than throws. So does one that only calls such a function, or makes a promise. */
function neverThrows(source: SourceCode, types: FileTypes, given: Node): boolean {
  if (isAsyncFunction(types, given)) return true;
  const fn = declaratorOf(source, given)?.init ?? given;
  const body = fn.type === 'ArrowFunctionExpression' ? fn.body : undefined;
  if (body?.type === 'NewExpression') return source.getText(body.callee) === 'Promise';
  const isPlain = ({ type }: Node): boolean => type === 'Identifier' || type === 'Literal';
  return body?.type === 'CallExpression' && body.arguments.every(isPlain) && isAsyncFunction(types, body.callee);
}

function mayThrowEarly(source: SourceCode, types: FileTypes, { parent, arguments: [fn] }: Call): boolean {
  // These take a Result of either timing.
  if (!fn || parent.type === 'AwaitExpression' || parent.type === 'YieldExpression') return false;
  const returned = returnsOf(types.checker, types.of(fn)).flatMap((type) => partsOf(types.checker, type));
  return returned.length > 0 && returned.every((part) => part.getProperty('then')) && !neverThrows(source, types, fn);
}

export const explicitTiming = defineRule({
  name: 'explicit-timing',
  description: 'Require the `Async` form where a call is typed as async but may return at once',
  messages: {
    empty: 'With no inputs, `{{name}}` returns at once, although it is typed as async. Use `{{name}}Async`.',
    early: 'If this function throws before it returns its promise, `attempt` gives no ResultAsync. Use `attemptAsync`.',
  },
  fixable: 'code',
  create(context, types) {
    const source = context.sourceCode;
    // The name of each function to replace, by the node that calls it.
    const found = new Map<Node, string>();

    function rename(callee: Node, name: string): ReportFixFunction | null {
      if (callee.type === 'Identifier') {
        const swap = swapImport(source, callee, [...found.keys()], name);
        return swap ?? fixWithImport(source, callee, name, (fixer, local) => [fixer.replaceText(callee, local)]);
      }
      if (callee.type !== 'MemberExpression' || callee.computed) return null;
      return types.of(callee.object).getProperty(name) ? (fixer) => fixer.replaceText(callee.property, name) : null;
    }

    return {
      CallExpression(call) {
        const name = call.arguments.length > 0 ? types.exportOf(call.callee, 'faultline') : undefined;
        const takesList = name === 'all' || name === 'collect' || name === 'partition';
        if (takesList && isAsyncUnlessEmpty(types, call)) found.set(call.callee, name);
        if (name === 'attempt' && mayThrowEarly(source, types, call)) found.set(call.callee, name);
      },
      'Program:exit'() {
        for (const [node, name] of found) {
          const messageId = name === 'attempt' ? 'early' : 'empty';
          context.report({ node, messageId, data: { name }, fix: rename(node, `${name}Async`) });
        }
      },
    };
  },
});

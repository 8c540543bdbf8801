import type { TSESTree } from '@typescript-eslint/utils';
import type ts from 'typescript';
import { plausible } from '../../report/text/nearest.ts';
import { defineRule } from '../rule.ts';
import { errorsOf, resultsIn } from '../types/results.ts';
import { type Checker, memberOf, partsOf } from '../types/shapes.ts';

const literalOf = (type: ts.Type): string | undefined =>
  type.isStringLiteral() || type.isNumberLiteral() ? String(type.value) : undefined;

/** The types of the codes that the errors of `match`'s input declare, and whether some error declares none. */
function codesIn(checker: Checker, input: ts.Type): { declared: ts.Type[]; hasCodeless: boolean } {
  const errors = resultsIn(checker, input).length > 0 ? errorsOf(checker, input) : [input];
  const codes = errors.flatMap((error) => partsOf(checker, error)).map((part) => memberOf(checker, part, 'code'));
  return {
    declared: codes.flatMap((code) => (code ? partsOf(checker, code) : [])),
    hasCodeless: codes.includes(undefined),
  };
}

export const knownCodes = defineRule({
  name: 'known-codes',
  description: 'Require the key of a handler to be a code that the Result declares',
  messages: {
    unknown:
      'No error of this Result declares the code `{{key}}`. Use one of {{codes}}, or handle the rest in `{{rest}}`.',
    rename: 'Rename it to `{{code}}`.',
  },
  hasSuggestions: true,
  create(context, types) {
    const { checker } = types;
    const keyOf = ({ key, computed }: TSESTree.Property): string | undefined => {
      if (key.type === 'Literal') return String(key.value);
      return key.type === 'Identifier' && !computed ? key.name : literalOf(types.of(key));
    };

    return {
      CallExpression(call) {
        const [input, handlers] = call.arguments;
        if (!input || handlers?.type !== 'ObjectExpression') return;
        const callee = types.exportOf(call.callee, 'faultline');
        if (callee !== 'match' && callee !== 'recover') return;
        const { declared, hasCodeless } = codesIn(checker, types.of(input));
        const codes = [...new Set(declared.flatMap((code) => literalOf(code) ?? []))];
        const open = declared.filter((code) => literalOf(code) === undefined);
        // In a closed union the compiler reports the key, and without any code there is nothing to go by.
        if (codes.length === 0 || (!hasCodeless && open.length === 0)) return;

        const properties = handlers.properties.filter((property) => property.type === 'Property');
        const keys = properties.map(keyOf);
        for (const property of properties) {
          const key = keyOf(property);
          if (key === undefined || codes.includes(key) || (callee === 'match' && ['ok', '_'].includes(key))) continue;
          const [code] = plausible(
            key,
            codes.filter((each) => !keys.includes(each)),
          );
          // An error with `code: string` may have any code, so there only a near miss is taken for a mistake.
          const keyType = /^\d+$/.test(key)
            ? checker.getNumberLiteralType(Number(key))
            : checker.getStringLiteralType(key);
          if (!code && open.some((type) => checker.isTypeAssignableTo(keyType, type))) continue;

          const text = /^[A-Za-z_$][\w$]*$/.test(code ?? '') ? `${code}` : JSON.stringify(code);
          const canRename = code && !property.computed && !property.shorthand;
          context.report({
            node: property.key,
            messageId: 'unknown',
            data: { key, codes: codes.join(', '), rest: callee === 'match' ? '_' : 'orElse' },
            suggest: canRename
              ? [{ messageId: 'rename', data: { code }, fix: (fixer) => fixer.replaceText(property.key, text) }]
              : [],
          });
        }
      },
    };
  },
});

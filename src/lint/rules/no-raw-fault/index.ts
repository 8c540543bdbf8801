import { defineRule } from '../../rule.ts';
import { fixWithImport } from '../../syntax/imports.ts';
import { callsGlobal, type FunctionNode, isFunction, type Node, variableOf, wrapInCall } from '../../syntax/nodes.ts';
import { isFaultType } from '../../types/faults.ts';
import { valuesOf } from '../../types/results.ts';
import { awaited, itemsOf, partsOf, returnsOf } from '../../types/shapes.ts';
import { isAdapter, isResponse, isServerFunction, serverExports } from './exits.ts';
import { isRedacted, MAX_DEPTH, rawIn } from './raw.ts';

const messages = {
  'json fault':
    '`JSON.stringify` writes a fault with its secrets, and an Error inside it as `{}`. Use `serialize(fault)`.',
  'json Result':
    '`JSON.stringify` writes a Result without its methods, and its error unredacted. Unwrap it, or use `serializeResult(result)`.',
  'text fault': 'As text, a fault is "[object Object]". Use `fullMessage(fault)`.',
  'text Result': 'As text, a Result is "[object Object]". Unwrap it first, with `match` or `unwrapOr`.',
  'response fault': 'This sends a fault to the client with its context and causes. Send `toProblem(fault)`.',
  'response Result': 'This sends a Result to the client with its whole error. Unwrap it, or send `toPublic(result)`.',
  'server fault':
    'This server function sends a fault to the browser with its context and causes. Return `toProblem(fault)`.',
  'server Result':
    'A Result cannot be sent to the browser. Wrap the function in `action`, or return `toPublic(result)`.',
  'handler fault':
    'The Ok value of this handler holds a fault, which is sent with its context and causes. Map it through `toProblem`.',
  'handler Result':
    'The Ok value of this handler holds a Result, which is sent with its whole error. Unwrap it, with `yield*` or `andThen`.',
  use: 'Use `{{name}}`.',
};

type Exit = 'json' | 'text' | 'response';

export const noRawFault = defineRule({
  name: 'no-raw-fault',
  description: 'Forbid writing a fault or a Result out as it is',
  messages,
  hasSuggestions: true,
  create(context, types) {
    const { checker } = types;
    const source = context.sourceCode;

    function check(exit: Exit, node: Node | null | undefined): void {
      if (!node) return;
      // Literals are taken apart, to report the very member, and to see a `redact(…)` inside them.
      if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') {
        const members = node.type === 'ObjectExpression' ? node.properties : node.elements;
        for (const member of members) check(exit, member?.type === 'Property' ? member.value : member);
        return;
      }
      const value = node.type === 'SpreadElement' ? node.argument : node;
      const type = types.of(value);
      const isList = itemsOf(checker, type).length > 0;
      const textDepth = isList ? 1 : 0;
      const raw = rawIn(checker, type, exit === 'text' ? textDepth : MAX_DEPTH);
      if (!raw || (exit === 'json' && isRedacted(source, types, value))) return;

      const name = exit === 'text' ? 'fullMessage' : 'serialize';
      const isShorthand = node.parent?.type === 'Property' && node.parent.shorthand;
      const key = isShorthand ? `${source.getText(node)}: ` : '';
      // For a response the status has to change too, so no edit is safe.
      const canWrap = exit !== 'response' && value === node && partsOf(checker, type).every(isFaultType);
      const fix = canWrap && fixWithImport(source, node, name, (fixer, local) => wrapInCall(fixer, node, key + local));
      const suggest = fix ? [{ messageId: 'use' as const, data: { name }, fix }] : [];
      context.report({ node: value, messageId: `${exit} ${raw}`, suggest });
    }

    function checkServerFunction(node: Node): void {
      const raws = returnsOf(checker, types.of(node)).map((type) => rawIn(checker, awaited(checker, type), MAX_DEPTH));
      const raw = raws.find(Boolean);
      const heading = isFunction(node) ? (node.id ?? source.getFirstToken(node)) : node;
      if (raw) context.report({ node: heading ?? node, messageId: `server ${raw}` });
    }

    function checkHandler(adapter: Node, handler: Node): void {
      const values = returnsOf(checker, types.of(handler)).flatMap((type) => valuesOf(checker, type));
      const raw = values.map((type) => rawIn(checker, type, MAX_DEPTH)).find(Boolean);
      if (raw) context.report({ node: adapter, messageId: `handler ${raw}` });
    }

    const exported = serverExports(source.ast);
    return {
      Program: () => exported.forEach(checkServerFunction),
      ':function'(node: FunctionNode) {
        if (isServerFunction(node) && !exported.includes(node)) checkServerFunction(node);
      },
      TemplateLiteral({ parent, expressions }) {
        if (parent.type !== 'TaggedTemplateExpression') for (const each of expressions) check('text', each);
      },
      BinaryExpression({ operator, left, right }) {
        if (operator === '+') for (const side of [left, right]) check('text', side);
      },
      CallExpression(call) {
        const [value, replacer] = call.arguments;
        // A replacer may do the redacting.
        const hasReplacer = replacer && !['null', 'undefined'].includes(source.getText(replacer));
        const isString = call.callee.type === 'Identifier' && call.callee.name === 'String';
        if (isString && !variableOf(source, call, 'String')?.defs.length) check('text', value);
        else if (callsGlobal(source, call, 'JSON', ['stringify']) && !hasReplacer) check('json', value);
        else if (isResponse(source, types, call)) check('response', value);
        else if (value && isAdapter(types, call)) checkHandler(call.callee, value);
      },
    };
  },
});

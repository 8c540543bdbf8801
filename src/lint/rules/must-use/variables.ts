import type { Scope } from '@typescript-eslint/utils/ts-eslint';
import type { Node } from '../../syntax/nodes.ts';
import { isHandled, losesFailure } from './failure.ts';
import { type Flow, isDropped } from './flow.ts';

/** Filling a list does not look at the Results in it. */
function isBookkeeping({ parent }: Node): boolean {
  if (parent?.type !== 'MemberExpression' || parent.computed || parent.property.type !== 'Identifier') return false;
  return ['push', 'unshift'].includes(parent.property.name);
}

/** In `const { result, ...rest } = row`, `result` is named only to leave it out. */
function isLeftOut({ parent }: Node): boolean {
  const pattern = parent?.parent;
  return pattern?.type === 'ObjectPattern' && pattern.properties.at(-1)?.type === 'RestElement';
}

function isLocal({ defs: [definition], scope, eslintUsed, name }: Scope.Variable): boolean {
  if (!definition || eslintUsed || name.startsWith('_') || scope.type === 'global') return false;
  if (definition.type === 'Parameter') return definition.name.parent?.type !== 'TSParameterProperty';
  if (definition.type !== 'Variable') return false;
  return definition.parent.parent.type !== 'ExportNamedDeclaration' && !isLeftOut(definition.name);
}

/** The place to report, if a variable holds a Result that nothing ever looks at. */
export function whereUnread(flow: Flow, variable: Scope.Variable): Node | undefined {
  const [name] = variable.identifiers;
  if (!name || !isLocal(variable)) return undefined;
  const reads = variable.references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
  if (!reads.every((read) => isBookkeeping(read) || isDropped(flow, read))) return undefined;

  const writes = variable.references.filter((reference) => reference.isWrite());
  if (writes.length > 0 && writes.every(({ writeExpr }) => writeExpr && isHandled(flow, writeExpr))) return undefined;

  const dropped = reads.filter((read) => !isBookkeeping(read));
  if (dropped.length > 0) return dropped.every((read) => losesFailure(flow, read)) ? dropped[0] : undefined;
  // The caller still has a list that it passed in, and a signature may force a parameter on a function.
  if (variable.defs[0]?.type === 'Parameter') return undefined;
  if (reads.length > 0) {
    // Any list but a new one has another holder.
    const isOwn = writes.every(({ writeExpr }) => writeExpr?.type === 'ArrayExpression');
    return isOwn && reads.some((read) => losesFailure(flow, read)) ? name : undefined;
  }
  // A `let` without a type takes it from what is assigned. A name in a pattern or a loop holds only a part of that.
  const written = writes.map(({ identifier }) =>
    identifier.parent.type === 'AssignmentExpression' ? identifier.parent.right : identifier,
  );
  return written.some((value) => losesFailure(flow, value)) ? name : undefined;
}

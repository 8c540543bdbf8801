import type { SourceCode } from '@typescript-eslint/utils/ts-eslint';
import type ts from 'typescript';
import { declaratorOf, methodCall, type Node } from '../../syntax/nodes.ts';
import { isFaultType } from '../../types/faults.ts';
import type { FileTypes } from '../../types/file.ts';
import { resultClassOf } from '../../types/results.ts';
import { type Checker, itemsOf, partsOf } from '../../types/shapes.ts';

export type Raw = 'fault' | 'Result';

// Deep enough for `{ data: { items: [{ result }] } }`. It keeps a library's web of types from being walked.
export const MAX_DEPTH = 4;

function membersOf(checker: Checker, part: ts.Type): readonly ts.Type[] {
  const items = itemsOf(checker, part);
  if (items.length > 0) return items;
  // Strings and functions have no members that are written, and what has a `toJSON` chooses its own.
  if (part.getProperty('toJSON') || part.getProperty('charAt') || part.getCallSignatures().length > 0) return [];
  const indexed = part.getStringIndexType();
  return [...part.getProperties().map((member) => checker.getTypeOfSymbol(member)), ...(indexed ? [indexed] : [])];
}

/** Whether a type is a fault or a Result, or has one within `depth` levels. */
export function rawIn(checker: Checker, type: ts.Type, depth: number): Raw | undefined {
  const seen = new Set<ts.Type>();
  let level = [type];
  for (let left = depth; level.length > 0; left--) {
    const parts = [...new Set(level.flatMap((each) => partsOf(checker, each)))].filter((part) => !seen.has(part));
    if (parts.some(resultClassOf)) return 'Result';
    if (parts.some(isFaultType)) return 'fault';
    for (const part of parts) seen.add(part);
    level = left > 0 ? parts.flatMap((part) => membersOf(checker, part)) : [];
  }
  return undefined;
}

/** A redacted copy has the type of a fault, so only the code that made it tells it apart. */
export function isRedacted(source: SourceCode, types: FileTypes, node: Node): boolean {
  const declarator = declaratorOf(source, node);
  const made = declarator?.parent.kind === 'const' ? declarator.init : node;
  if (made?.type !== 'CallExpression') return false;
  const redacts = (each: Node): boolean => {
    const call = each.type === 'ArrowFunctionExpression' ? each.body : each;
    return types.exportOf(call.type === 'CallExpression' ? call.callee : call, 'faultline') === 'redact';
  };
  const [callback] = methodCall(made)?.name === 'map' ? made.arguments : [];
  return redacts(callback ?? made);
}

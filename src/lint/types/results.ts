import type ts from 'typescript';
import { ownerOf } from './origin.ts';
import { awaited, type Checker, isNever, itemsOf, memberOf, partsOf } from './shapes.ts';

type ResultClass = 'Ok' | 'Err' | 'ResultAsync';

const MAX_DEPTH = 4;

/** Which of neverthrow's classes one member of a union is, or extends. */
export function resultClassOf(part: ts.Type): ResultClass | undefined {
  const owner = ownerOf(part, 'andThen', 'neverthrow');
  return owner === 'Ok' || owner === 'Err' || owner === 'ResultAsync' ? owner : undefined;
}

/** Whether a value of the type is always a Result or a ResultAsync. */
export function isResult(checker: Checker, type: ts.Type): boolean {
  return partsOf(checker, type).every(resultClassOf);
}

export function mayBeResult(checker: Checker, type: ts.Type): boolean {
  return partsOf(checker, type).some(resultClassOf);
}

export function mayBeAsync(checker: Checker, type: ts.Type): boolean {
  return partsOf(checker, type).some((part) => resultClassOf(part) === 'ResultAsync');
}

/** The Oks and Errs that a type is or settles to, also inside promises and arrays. */
export function resultsIn(checker: Checker, type: ts.Type, depth = MAX_DEPTH): ts.Type[] {
  return partsOf(checker, type).flatMap((part) => {
    const settled = part.getProperty('then') ? awaited(checker, part) : part;
    const inner = settled === part ? itemsOf(checker, part) : [settled];
    if (inner.length === 0) return resultClassOf(part) ? [part] : [];
    return depth > 0 ? inner.flatMap((each) => resultsIn(checker, each, depth - 1)) : [];
  });
}

function sidesOf(checker: Checker, type: ts.Type, side: 'Ok' | 'Err', member: string): ts.Type[] {
  return resultsIn(checker, type)
    .flatMap((part) => (resultClassOf(part) === side && memberOf(checker, part, member)) || [])
    .filter((held) => !isNever(checker, held));
}

export function valuesOf(checker: Checker, type: ts.Type): ts.Type[] {
  return sidesOf(checker, type, 'Ok', 'value');
}

/** The errors that the Results in a type may hold. There are none if it holds no Result, or none that can fail. */
export function errorsOf(checker: Checker, type: ts.Type): ts.Type[] {
  return sidesOf(checker, type, 'Err', 'error');
}

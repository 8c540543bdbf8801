// Questions about any type. They go through the checker's methods, never through `ts.TypeFlags`: the plugin does not
// load a compiler of its own, whose flags could differ from those of the one that made the types.
import type ts from 'typescript';

export type Checker = ts.TypeChecker;

/** The members of a union, or the type alone. A type parameter stands for its bound. */
export function partsOf(checker: Checker, type: ts.Type): readonly ts.Type[] {
  const bound = checker.getBaseConstraintOfType(type) ?? type;
  return bound.isUnion() ? bound.types : [bound];
}

export function awaited(checker: Checker, type: ts.Type): ts.Type {
  return checker.getAwaitedType(type) ?? type;
}

/** The types of the items of an array or a tuple. */
export function itemsOf(checker: Checker, type: ts.Type): readonly ts.Type[] {
  const isList = checker.isArrayType(type) || checker.isTupleType(type);
  // Arrays and tuples are references to a generic type.
  return isList ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

export function memberOf(checker: Checker, type: ts.Type, name: string): ts.Type | undefined {
  const member = type.getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

/** What a function, or each overload or member of a union of them, returns. */
export function returnsOf(checker: Checker, type: ts.Type): ts.Type[] {
  return partsOf(checker, type).flatMap((part) => part.getCallSignatures().map((call) => call.getReturnType()));
}

export function isVoid(checker: Checker, type: ts.Type): boolean {
  const parts = partsOf(checker, type);
  return parts.every((part) => part === checker.getVoidType() || part === checker.getUndefinedType());
}

export function isNever(checker: Checker, type: ts.Type): boolean {
  return type === checker.getNeverType();
}

/** Whether a type has the member that is named by a well-known symbol. */
export function hasSymbol(type: ts.Type, name: 'iterator' | 'asyncIterator'): boolean {
  return type.getProperties().some((member) => member.name.startsWith(`__@${name}@`));
}

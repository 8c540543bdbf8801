import { fieldsOf } from './fields.ts';

// `Schema` and `SchemaIssue` are aliases, since a user's declaration file can spell an alias out, and not an interface.

/** One problem that a schema found. */
export type SchemaIssue = {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
};

export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of Standard Schema version 1 that is used here. Zod, Valibot and ArkType schemas fit it. */
export type Schema<Output = unknown> = {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
};

/** What a schema gives for valid input. */
export type OutputOf<Given> = Given extends { '~standard': { types?: infer Types } }
  ? NonNullable<Types> extends { output: infer Output }
    ? Output
    : Given extends Schema<infer Output>
      ? Output
      : never
  : never;

/** A context's type with no check at run time, made by `shape`. */
export interface Shape<Context> {
  readonly '~standard'?: undefined;
  readonly '~shape': Context;
}

/**
 * Declares the type of a context without a schema library.
 * @example
 * defineFault('NOT_FOUND', { message: 'No user {id}', context: shape<{ id: string }>() });
 */
/* @__NO_SIDE_EFFECTS__ */
export function shape<Context extends object>(): Shape<Context> {
  // `~shape` only carries the type, and is never read.
  return {} as Shape<Context>;
}

/** The keys that lead to an issue. A symbol is named, since a path must survive JSON. */
export function pathOf(issue: SchemaIssue): (string | number)[] {
  return Array.from(issue.path ?? [], (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

// Zod 4's and Zod 3's, then ArkType's.
const REFINEMENTS =
  /^(invalid_format|too_small|too_big|custom|invalid_string|pattern|predicate|(min|max|exact)Length)$/;

/** Whether an issue is about the form of a value whose type is right. */
export function isRefinement(issue: SchemaIssue | undefined): boolean {
  const { code, kind } = fieldsOf(issue);
  // Valibot says so itself.
  return kind === 'validation' || (typeof code === 'string' && REFINEMENTS.test(code));
}

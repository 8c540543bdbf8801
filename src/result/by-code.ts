// Sorts the members of an error union by their codes. Types only.

/** The codes that the members of a union may have. One that declares none may have any. */
export type CodeOf<Faults> = Faults extends { readonly code: infer Code } ? Code : string;

type Literal<Code> = Code extends string | number ? ({} extends Record<Code, true> ? never : Code) : never;

/** The codes that the members of a union spell out. */
export type LiteralCode<Faults> = Literal<CodeOf<Faults>>;

/** The members that have no literal code: a class, a tagged object, a string, an open `Fault`. */
export type Open<Faults> = Faults extends unknown
  ? [CodeOf<Faults>] extends [LiteralCode<Faults>]
    ? never
    : Faults
  : never;

// Made once for a union and then indexed, which keeps the time to check many handlers linear.
type ByCode<Faults> = { [Each in Faults as LiteralCode<Each>]: Each };

// As keys, 404 and '404' are the same, and so are an enum's member and its value.
type AsKey<Code> = `${Code & (string | number)}`;
type MayHave<Faults, Code> = Faults extends unknown
  ? AsKey<Code> extends AsKey<CodeOf<Faults>>
    ? Faults
    : never
  : never;

/**
 * What the handler for a code is given: the members that spell it out, or else the open ones. `Extract` changes nothing
 * for a known union, and gives a generic one its bound.
 */
export type WithCode<Faults, Code extends PropertyKey> = MayHave<
  ByCode<Faults> extends Record<Code, infer Found> ? Extract<Found, Faults> : Open<Faults>,
  Code
>;

// Inside a generic function the compiler cannot decide a conditional type, and then lets nothing fit it. Types only.

/**
 * `Check`, which words a compile error; where that cannot be decided, a `fallback` that only has to be sound.
 * For a known `Check` the index is `never`, and costs nothing. For an undecided one the compiler takes either branch.
 */
export type OrIfGeneric<Check, Else extends { fallback: unknown }> =
  Check | Else[Check extends unknown ? never : 'fallback'];

// biome-ignore lint/suspicious/noConfusingVoidType: it is `unknown`, spelled so that it does not swallow a union.
export type Anything = {} | null | undefined | void;

// Inside a generic function the compiler cannot decide a conditional type, and then lets nothing fit it. Types only.

// For a known type the index is `never`. For an undecided one the compiler falls back on what either branch gives.
type IfUndecided<Check> = { undecided: unknown }[Check extends unknown ? never : 'undecided'];

/** `Check`, which words a compile error; where that cannot be decided, `Fallback`, which only has to be sound. */
export type OrIfGeneric<Check, Fallback> = Check | (Fallback & IfUndecided<Check>);

// biome-ignore lint/suspicious/noConfusingVoidType: it is `unknown`, spelled so that it does not swallow a union.
export type Anything = {} | null | undefined | void;

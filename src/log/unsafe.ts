/** Controls, the two Unicode line separators, and the marks that reorder what a terminal shows. */
export const UNSAFE: RegExp = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** How much of a value is copied. The rest is cut, so what has not been read is never written. */
export interface Reach {
  /** Faults in a chain. */
  readonly links: number;
  readonly depth: number;
  /** In one collection. */
  readonly items: number;
  /** Characters in one string. */
  readonly string: number;
  /** In all. The outermost chain's own messages and stacks do not count. */
  readonly values: number;
  readonly characters: number;
}

/** What is left of a reach's totals. */
export interface Room {
  values: number;
  characters: number;
}

/** All of any value that a program could have built. The bounds end one that getters make up as they go. */
export const WHOLE: Reach = {
  links: 100_000,
  depth: 10_000,
  items: 1_048_576,
  string: 64_000_000,
  values: 1_048_576,
  characters: 256_000_000,
};

/** A writer's limits. */
export interface Limits {
  readonly depth: number;
  readonly items: number;
  readonly string: number;
  readonly bytes: number;
}

/** More than a writer with these limits can show, or the cut could take away what gives a credential away. */
export function reachFor({ depth, items, string, bytes }: Limits): Reach {
  return { links: 200, depth, items, string: string * 2, values: bytes / 2 + 20_000, characters: bytes * 2 + 262_144 };
}

export function roomFor({ values, characters }: Reach): Room {
  return { values, characters };
}

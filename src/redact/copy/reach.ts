/** How much of a value is copied. The rest is cut, so what has not been read is never written. */
export interface Reach {
  /** Faults in a chain. */
  readonly links: number;
  readonly depth: number;
  /** In one collection. */
  readonly items: number;
  /** Characters in one string. */
  readonly string: number;
  /** The size of one key of the outermost chain's contexts. So a large one leaves room for the next. */
  readonly key: number;
  /** The size of all of them. That chain's own messages and stacks do not count. */
  readonly total: number;
  /** A value's size is that of its JSON, but at least this. */
  readonly least: number;
}

/** All of any value that a program could have built. The bounds end one that getters make up as they go. */
export const WHOLE: Reach = {
  links: 100_000,
  depth: 10_000,
  items: 1_048_576,
  string: 64_000_000,
  key: 268_435_456,
  total: 268_435_456,
  least: 256,
};

/** A writer's limits. */
export interface Limits {
  readonly depth: number;
  readonly items: number;
  readonly string: number;
  readonly bytes: number;
}

/** A little more than a writer with these limits can show, so that it is the writer that makes the cut. */
export function reachFor({ depth, items, string, bytes }: Limits): Reach {
  const key = bytes + 1024;
  return { links: 200, depth, items, string: string * 2, key, total: 2 * key, least: 2 };
}

import { firstWords } from './cut.ts';
import { defineFault } from './define.ts';
import type { Definition } from './definition.ts';
import type { Fault } from './fault.ts';
import { read } from './inspect.ts';
import { type Schema, type SchemaResult, shape } from './schema.ts';

/** One thing that is wrong with validated input. `path` holds the keys and indexes that lead to it. */
export interface Issue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}

// Makes hovers and users' declaration files spell the fault out, rather than name an alias that is not exported.
export type Unnamed<T> = T extends unknown ? T : never;

export type Unexpected = Unnamed<Fault<'UNEXPECTED', {}>>;
export type Aborted = Unnamed<Fault<'ABORTED', {}>>;
export type Timeout = Unnamed<Fault<'TIMEOUT', { ms?: number }>>;
export type ValidationFailed = Unnamed<Fault<'VALIDATION_FAILED', { issues: readonly Issue[] }>>;

/** The first few items on one line, and how many more there are. */
export function summarise<Item>(items: readonly Item[], say: (item: Item) => string, count = items.length): string {
  const said = items.slice(0, 3).map((item) => firstWords(say(item), 200));
  return said.join('; ') + (count > 3 ? ` (and ${count - 3} more)` : '');
}

export function isIssue(value: unknown): value is Issue {
  const path = read(value, 'path');
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
  return typeof read(value, 'message') === 'string' && Array.isArray(path) && path.every(isKey);
}

/** A schema for a context that is one list. The marker that ends a cut list is dropped: the message has the count. */
/* @__NO_SIDE_EFFECTS__ */
export function withList<Context>(key: keyof Context & string, isItem: (item: unknown) => boolean): Schema<Context> {
  const validate = (context: unknown): SchemaResult<Context> => {
    const list = read(context, key);
    const items =
      Array.isArray(list) && list.filter((item) => !(typeof item === 'string' && item.startsWith('[cut: ')));
    // The one key of this context has just been checked.
    return items !== false && items.every(isItem)
      ? { value: { [key]: items } as Context }
      : { issues: [{ message: `"${key}" is missing, or has an item of the wrong type` }] };
  };
  return { '~standard': { validate } };
}

/**
 * The caller's signal was aborted. Its reason is the `cause`.
 * @example
 * await attempt(() => fetch(url, { signal }), [ABORTED]);
 */
export const ABORTED: Definition<'ABORTED'> = /* @__PURE__ */ defineFault('ABORTED', {
  message: 'The operation was aborted',
  level: 'warn',
});

/**
 * The work took longer than was allowed.
 * @example
 * return err(TIMEOUT({ ms: 500 }));
 */
export const TIMEOUT: Definition<'TIMEOUT', { ms?: number }> = /* @__PURE__ */ defineFault('TIMEOUT', {
  message: ({ ms }: { ms?: number }) => (ms === undefined ? 'Timed out' : `Timed out after ${ms} ms`),
  context: /* @__PURE__ */ shape<{ ms?: number }>(),
  status: 504,
  retryable: true,
});

/**
 * Data that should have described a fault or a Result, and did not.
 * @example
 * MALFORMED.is(deserialize('<html>')); // true
 */
export const MALFORMED: Definition<'MALFORMED', { reason: string }> = /* @__PURE__ */ defineFault('MALFORMED', {
  message: 'Malformed data: {reason}',
  context: /* @__PURE__ */ shape<{ reason: string }>(),
});

export const ISSUES: Schema<{ issues: readonly Issue[] }> = /* @__PURE__ */ withList('issues', isIssue);

/**
 * Input that a schema refused.
 * @example
 * return err(VALIDATION_FAILED({ issues: [{ path: ['age'], message: 'Must be positive' }] }));
 */
export const VALIDATION_FAILED: Definition<'VALIDATION_FAILED', { issues: readonly Issue[] }, never, 'issues'> =
  /* @__PURE__ */ defineFault('VALIDATION_FAILED', {
    message: ({ issues }: { issues: readonly Issue[] }) => `Validation failed: ${summarise(issues, sayIssue)}`,
    context: ISSUES,
    status: 422,
    public: ['issues'],
  });

export function sayIssue({ path, message }: Issue): string {
  return path.length ? `${message} (at ${path.join('.')})` : message;
}

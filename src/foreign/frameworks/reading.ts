// What the readers of server frameworks' errors have in common.
import type { Issue } from '../../fault/built-in.ts';
import { isError, read, safely } from '../../fault/inspect.ts';
import { pathOf, type SchemaIssue } from '../../fault/schema.ts';

/** What an error says about the response that it was made for. Nothing in it has been checked. */
export interface Reading {
  readonly status: unknown;
  /** Set if the error's maker meant a client to read it. */
  readonly message?: unknown;
  readonly headers?: unknown;
  /** The application's own code for the failure. */
  readonly code?: unknown;
  /** What a validator found. It is a function since the list can be long, and the status does not need it. */
  readonly issues?: (() => readonly Issue[] | undefined) | undefined;
}

/** Undefined for an error of any other framework. */
export type Reader = (error: unknown) => Reading | undefined;

export function readPath(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => read(inner, key), value);
}

// A Proxy can make up prototypes for ever.
const MAX_CLASSES = 16;

/** Whether an error has this name, or extends a class of this name: a subclass usually sets a name of its own. */
export function isOfClass(error: unknown, name: string): boolean {
  if (read(error, 'name') === name) return true;
  let prototype: unknown = isError(error) ? error : null;
  for (let depth = 0; prototype && depth < MAX_CLASSES; depth++) {
    prototype = safely(() => Object.getPrototypeOf(prototype));
    if (prototype === Error.prototype) return false;
    if (readPath(prototype, 'constructor', 'name') === name) return true;
  }
  return false;
}

/** Whether an error only repeats the message of one inside it, which nobody wrote for a client. */
export function repeats(error: unknown, inner: unknown): boolean {
  return isError(inner) && read(inner, 'message') === read(error, 'message');
}

/** A key of a path that was written as text: digits are an index. */
export function pathKey(key: string): string | number {
  return /^(0|[1-9]\d{0,8})$/.test(key) ? Number(key) : key;
}

/** A list of Standard Schema issues, such as the `issues` of Zod's and Valibot's errors. */
export function standardIssues(list: unknown): Issue[] | undefined {
  const isIssue = (item: unknown): item is SchemaIssue => typeof read(item, 'message') === 'string';
  if (!Array.isArray(list) || list.length === 0 || !list.every(isIssue)) return undefined;
  return safely(() => Array.from(list, (issue) => ({ path: pathOf(issue), message: issue.message })));
}

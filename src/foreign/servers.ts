// The errors that server frameworks make in order to have them answered.

import { isFault } from '../fault/fault.ts';
import { isError, read, safely } from '../fault/inspect.ts';
import { carriedBy, errorBehind, origins } from '../fault/origin.ts';
import { traitsOf } from '../fault/traits.ts';
import { faultIn } from '../thrown/wrappers.ts';
import { readClassic } from './frameworks/classic.ts';
import { insideGraphQL, readGraphQL } from './frameworks/graphql.ts';
import { insideH3, readH3 } from './frameworks/h3.ts';
import { readMcp } from './frameworks/mcp.ts';
import { readNest } from './frameworks/nest.ts';
import { readNext } from './frameworks/next.ts';
import type { Reader, Reading } from './frameworks/reading.ts';
import { insideTrpc, readTrpc } from './frameworks/trpc.ts';

/** What a foreign error says about the response that it was made for. */
export interface Intent extends Reading {
  /** From 400 to 599. */
  readonly status: number;
}

// Nest goes before the classic servers, since its exception has the method by which Hono's is known.
const READERS: readonly Reader[] = [readNest, readClassic, readTrpc, readH3, readGraphQL, readMcp, readNext];

// A getter can make up wrappers for ever.
const MAX_WRAPPERS = 8;

/** The error that a fault describes, however it was annotated or thrown again. Any other value is itself. */
export function nativeOf(value: unknown): unknown {
  const fault = faultIn(value);
  const error = fault && errorBehind(fault);
  if (!error) return value;
  // A status that the program has added outranks whatever the error meant.
  return !origins.get(value) && traitsOf(fault).status ? value : error;
}

export function isErrorStatus(status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= 400 && status < 600;
}

/** Undefined for all other errors: HTTP clients put an upstream's `status` and `headers` on theirs. */
export function intentOf(value: unknown): Intent | undefined {
  const error = nativeOf(value);
  // A fault without a name describes no framework's error, and asking each reader would slow every 4xx.
  if (isFault(error) && Object.isFrozen(error) && !read(error, 'name')) return undefined;
  for (const reader of READERS) {
    const reading = safely(() => reader(error));
    if (reading) return isErrorStatus(reading.status) ? { ...reading, status: reading.status } : undefined;
  }
  return undefined;
}

/** What was thrown in the first place, without the errors in which a framework wraps whatever it catches. */
export function withoutWrappers(value: unknown): unknown {
  let failure = value;
  for (let depth = 0; depth < MAX_WRAPPERS && !carriedBy(failure); depth++) {
    const error = nativeOf(failure);
    if (!isError(error)) break;
    const inner = safely(() => insideTrpc(error) ?? insideH3(error) ?? insideGraphQL(error));
    if (inner === undefined) break;
    failure = inner;
  }
  return failure;
}

import { mergeContexts } from '../fault/context.ts';
import type { AnyFault, Fault, Traits } from '../fault/fault.ts';
import { misuse } from '../fault/misuse.ts';
import { secretKeysOf } from '../fault/secret.ts';
import { linkOf, restateWithStack } from './links.ts';

/** What `annotate` adds to a fault. */
export interface Annotation<Context = {}> {
  /** Put in front of the old message. It is for logs and reports: an HTTP client never sees it. */
  readonly message?: string;
  /** Merged over the old context. A key that is already there keeps its type. */
  readonly context?: Partial<Context> & Record<string, unknown>;
  /** Replaces the old cause. */
  readonly cause?: unknown;
  /** Merged over the old traits. Secret keys add up. */
  readonly traits?: Traits;
}

/**
 * A new fault of the same code and type, with more said about it.
 * @example
 * loadUser(id).mapErr((fault) => annotate(fault, { message: 'While checking out', context: { cart } }));
 */
export function annotate(error: Error, annotation: Annotation): Fault;
export function annotate<Source extends AnyFault>(fault: Source, annotation: Annotation<Source['context']>): Source;
export function annotate<Thrown>(value: Exclude<Thrown, AnyFault>, annotation: Annotation): Fault;
export function annotate(value: unknown, annotation: Annotation): Fault {
  if (typeof annotation !== 'object' || !annotation) {
    throw misuse('annotate', 'an object', annotation, "annotate(fault, { message: 'While checking out' })");
  }
  const link = linkOf(value);
  const { fault } = link;
  const { message, context, traits: added } = annotation;
  const old = fault.traits;
  const traits = { ...old, ...added };
  if (old?.secret) traits.secret = [...new Set([...secretKeysOf(fault), ...secretKeysOf(annotation)])];
  if (message) traits.annotation = old?.annotation ? `${message}: ${old.annotation}` : message;

  return restateWithStack(link, fault, {
    message: message ? `${message}: ${fault.message}` : fault.message,
    context: Object.freeze(mergeContexts([fault.context, context])),
    traits: message || added ? Object.freeze(traits) : old,
    cause: 'cause' in annotation ? annotation.cause : fault.cause,
  });
}

/** The message without what `annotate` put in front of it; undefined if the two can no longer be told apart. */
export function unannotatedMessage({ message, traits }: AnyFault): string | undefined {
  if (!traits?.annotation) return message;
  return message.startsWith(`${traits.annotation}: `) ? message.slice(traits.annotation.length + 2) : undefined;
}

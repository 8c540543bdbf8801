// The type that a client gets from a procedure whose streams and promises give Results.
import type { TrackedEnvelope } from '@trpc/server';
import type { Observable } from '@trpc/server/observable';
import type { OkOf, Outcome, SomeResult } from '../bridge/outcome.ts';

/** Nothing until `Sign` is inferred, so that it adds nothing to `Parameters<typeof resolver>`. */
export type StreamWith<Sign> = unknown extends Sign ? never : AsyncIterable<unknown> | Observable<unknown, unknown>;

type Item<Given> = Given extends SomeResult
  ? OkOf<Given>
  : Given extends TrackedEnvelope<infer Data>
    ? TrackedEnvelope<Item<Data>>
    : Given;

type OpenedPart<Part, Otherwise = Part> =
  Part extends AsyncGenerator<infer Given, infer Last>
    ? AsyncGenerator<Item<Given>, Item<Last>, unknown>
    : Part extends AsyncIterable<infer Given>
      ? AsyncIterable<Item<Given>>
      : Part extends Promise<infer Given>
        ? Promise<Item<Given>>
        : Part extends Observable<infer Given, infer Failure>
          ? Observable<Item<Given>, Failure>
          : Otherwise;

type OpenedValue<Value> = Value extends unknown
  ? OpenedPart<Value, { [Key in keyof Value]: OpenedPart<Value[Key]> }>
  : never;

export type Opened<Returned> = OpenedValue<Returned extends Outcome ? OkOf<Returned> : Returned>;

type SomeItem<Sign> = { isOk: Sign } | { 1: { isOk: Sign } };
type Later<Sign> =
  | AsyncGenerator<SomeItem<Sign>, SomeItem<Sign>>
  | AsyncIterable<SomeItem<Sign>>
  | Promise<SomeItem<Sign>>
  | Observable<SomeItem<Sign>, unknown>;
type Streaming<Sign> = { value: Later<Sign> | { [key: string]: Later<Sign> } } | { next: Sign } | { subscribe: Sign };

/**
 * Fits any type, and gives `Sign` a type if that one is a stream, or an Ok that gives Results later. A conditional type
 * cannot find that out for generic code, where it stays unresolved, and an overload would spoil `list.map(resolver)`.
 */
export type Inferring<Sign> = [Sign] extends [0] ? Streaming<Sign> | PromiseLike<Streaming<Sign>> : unknown;

import type { Definition, DefinitionOf, Expected } from '../../fault/definition.ts';
import type { AnyFault, Fault } from '../../fault/fault.ts';
import type { Redact } from '../wire/deserialize.ts';

type Kept = string | number | boolean | bigint | null | undefined | Date | RegExp | URL | ArrayBuffer | ArrayBufferView;

/** What the wire format makes of a value. A fault or an error shows only what its own problem would. */
type Data<Value> = unknown extends Value
  ? Value
  : Value extends Kept
    ? Value
    : Value extends AnyFault | Error
      ? Fault
      : Value extends symbol | Function | URLSearchParams
        ? string
        : Value extends readonly unknown[]
          ? List<Value>
          : Value extends ReadonlyMap<infer Key, infer Item>
            ? Map<Data<Key>, Data<Item>>
            : Value extends ReadonlySet<infer Item>
              ? Set<Data<Item>>
              : Value extends { toJSON(): infer Json }
                ? Data<Json>
                : { [Key in keyof Value as DataKey<Key, Value[Key]>]: Data<Value[Key]> };

// An array is spelled out, since a mapped one is expanded at once, which never ends for a recursive type.
type List<Value extends readonly unknown[]> = Value[number][] extends Value
  ? Value extends unknown[]
    ? Data<Value[number]>[]
    : readonly Data<Value[number]>[]
  : { [Index in keyof Value]: Data<Value[Index]> };

type DataKey<Key, Member> = Key extends symbol
  ? never
  : 0 extends 1 & Member
    ? Key
    : [Member] extends [Function | undefined]
      ? never
      : Key;

/** A type that comes back whole keeps its name. */
type Shown<Value> = [Data<Value>] extends [Value] ? Value : Data<Value>;

type PublicPart<Context, Public> = { [Key in keyof Context as Key extends Public ? Key : never]: Shown<Context[Key]> };

/** Changes nothing. The compiler prints the name when a program reads a key that the server keeps to itself. */
type OnlyKeysListedAsPublic<Context> = { [Key in keyof Context]: Context[Key] };

/** The public views of its members stand in for the `errors` of a `MULTIPLE`. */
type Members<Code> = Code extends 'MULTIPLE' ? 'errors' : never;

/**
 * The fault union of `expected` as an HTTP client reads it: each context has only its public keys, as data.
 * @example
 * type ApiFault = Received<typeof orders>;
 */
export type Received<Known extends Expected> =
  DefinitionOf<Known> extends infer Each
    ? Each extends Definition<infer Code, infer Context, infer _Optional, infer Public, infer _Secret>
      ? Redact<PublicPart<Context, Public | Members<Code>>, never> extends infer Seen extends object
        ? Fault<Code, OnlyKeysListedAsPublic<Seen>>
        : never
      : never
    : never;

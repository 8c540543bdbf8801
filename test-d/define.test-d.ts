import {
  type Definition,
  defineCatalog,
  defineFault,
  type Expected,
  type Fault,
  type FaultOf,
  type FaultOptions,
  hasTag,
  type Issue,
  isFault,
  type Level,
  onFault,
  type Shape,
  setTracing,
  shape,
  type Traits,
  VALIDATION_FAILED,
} from 'faultline';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import * as v from 'valibot';
import { z } from 'zod';
import { BUSY, type Busy, NOT_FOUND } from './faults.js';

const fault = NOT_FOUND({ id: '7' });
expectType<Fault<'NOT_FOUND', { id: string }>>(fault);
expectType<Definition<'NOT_FOUND', { id: string }, never, 'id'>>(NOT_FOUND);
expectAssignable<Fault>(fault);
expectError(NOT_FOUND());
expectError(NOT_FOUND({ id: 7 }));
expectError(NOT_FOUND({ id: '7', other: 1 }));
expectError((fault.context.id = '8'));
expectAssignable<FaultOptions>({ cause: 1, message: 'm', trace: new Error() });
expectNotAssignable<FaultOptions>({ trace: 1 });

// Where the context's type comes from.
interface Declared {
  n: number;
}
expectType<Shape<Declared>>(shape<Declared>());
expectError(shape<string>());
expectType<Fault<'A', { a: unknown; c: unknown }>>(defineFault('A', '{a} {{b}} {"x": 1} {c}')({ a: 1, c: 2 }));
expectType<Fault<'A', { n: number }>>(defineFault('A', ({ n }: Declared) => `${n}`)({ n: 1 }));
expectType<Fault<'A', { n: number }>>(
  defineFault('A', { message: ({ n }) => n.toFixed(), context: shape<Declared>() })({ n: 1 }),
);
expectType<Fault<'A', { n: number }>>(
  defineFault('A', { message: '{n}', context: z.object({ n: z.number() }) })({ n: 1 }),
);
expectType<Fault<'A', { n: number }>>(
  defineFault('A', { message: '{n}', context: v.object({ n: v.number() }) })({ n: 1 }),
);
expectType<Fault<'A', { n: number }>>(defineFault('A', { message: '{n}', defaults: { n: 1 } })());
expectType<Fault<'A', { n: number }>>(
  defineFault('A', { message: 'a', context: shape<{ n?: number }>(), defaults: { n: 1 } })(),
);

// Wrong specs.
expectError(defineFault('A', { message: '{m}', context: shape<Declared>() }));
expectError(defineFault('A', { message: '{n}', public: ['m'] }));
expectError(defineFault('A', { message: 'a', context: shape<Declared>(), secret: ['m'] }));
expectError(defineFault('A', { message: 'a', context: shape<Declared>(), loggable: ['m'] }));
expectError(defineFault('A', { message: 'a {id}', loggable: 'id' }));
expectError(defineFault('A', { message: 'a {id}', loggable: ['id'] }).extend('B', { loggable: ['m'] }));
expectError(defineCatalog({ A: { message: 'a {id}', loggable: ['m'] } }));
expectType<'B'>(defineFault('A', 'a {id}').extend('B', { loggable: ['id'] }).code);
expectType<'A'>(defineCatalog({ A: { message: 'a {id}', loggable: ['id'] } }, { loggable: ['other'] }).A.code);
expectError(defineFault('A', { message: 'a', context: shape<Declared>(), defaults: { n: 'one' } }));
expectError(defineFault('A', { message: 'a', level: 'loud' }));
expectError(defineFault('A', { message: 'a', stauts: 400 }));
expectError(defineFault('A', { status: 400 }));

// Children.
expectType<Fault<'GONE', { id: string }>>(NOT_FOUND.extend('GONE', 'User {id} left')({ id: '7' }));
expectType<Fault<'GONE', { id: string }>>(NOT_FOUND.extend('GONE', { status: 410 })({ id: '7' }));
expectType<Fault<'GONE', { id?: string }>>(NOT_FOUND.extend('GONE', 'Gone')());
expectError(NOT_FOUND.extend('GONE', { message: 'Gone', public: ['other'] }));

// Catalogs.
const catalog = defineCatalog(
  { A: 'a {x}', B: { message: ({ n }) => n.toFixed(), context: shape<Declared>() } },
  { prefix: 'P_', status: 400 },
);
type A = Fault<'P_A', { x: unknown }>;
type B = Fault<'P_B', { n: number }>;
expectType<A | B>({} as FaultOf<typeof catalog>);
expectType<A | B | Busy>({} as FaultOf<[typeof catalog, typeof BUSY]>);
expectType<Busy>({} as FaultOf<typeof BUSY>);
expectType<B>(defineCatalog({ C: 'c' }, { extends: catalog }).B({ n: 1 }));
expectError(defineCatalog({ A: { message: 'a', public: ['x'] } }));
expectError(defineCatalog({ A: 'a' }, { prefx: 'P_' }));
expectAssignable<Expected>([catalog, BUSY]);
expectNotAssignable<Expected>(['BUSY']);

// Guards and hooks.
declare const anything: unknown;
if (NOT_FOUND.is(anything)) expectType<string>(anything.context.id);
if (isFault(anything)) expectType<Fault>(anything);
expectType<boolean>(hasTag(anything, 'db'));
expectType<() => void>(onFault((made) => expectType<Fault>(made)));
expectError(setTracing('yes'));
expectType<readonly Issue[]>(VALIDATION_FAILED({ issues: [] }).context.issues);
expectNotAssignable<Issue>({ path: 'a.b', message: 'm' });
expectNotAssignable<Level>('trace');

declare module 'faultline' {
  interface Traits {
    readonly team?: string;
  }
}
expectType<string | undefined>(defineFault('A', { message: 'a', team: 'billing' })().traits?.team);
expectError(defineFault('A', { message: 'a', team: 1 }));
expectNotAssignable<Traits>({ status: '404' });

// With no context, an error in its place was meant to be the cause.
expectError(BUSY(new Error()));
expectError(BUSY({ cause: 1 }));
expectType<Busy>(BUSY({}, { cause: 1 }));
expectType<Fault<'A', { n: number }>>(
  defineCatalog({ A: { message: '{n}' } }, { context: shape<Declared>() }).A({ n: 1 }),
);

// A union of definitions can be called.
declare const either: 'A' | 'B';
expectType<Fault<'A', { id: unknown }> | Fault<'B', { id: unknown }>>(
  defineCatalog({ A: 'a {id}', B: 'b {id}' })[either]({ id: 1 }, { cause: 1 }),
);

// The rest of a definition's spec can be shared by a catalog, but not a `catches` that is surely there.
const { message: _message, context: _context, defaults: _defaults, ...rest } = defineFault('BASE', 'Base').spec;
expectType<'LATE'>(defineCatalog({ LATE: 'Late' }, rest).LATE.code);
const catching = { status: 400, catches: TypeError };
expectError(defineCatalog({ LATE: 'Late' }, catching));

import {
  attempt,
  type Definition,
  defineCatalog,
  defineFault,
  type Fault,
  fromThrown,
  type Result,
  shape,
} from 'faultline';
import { expectError, expectType } from 'tsd';
import { z } from 'zod';
import { NOT_FOUND } from './faults.js';

class QuotaError extends Error {
  constructor(readonly limit: number) {
    super();
  }
}
const limit = shape<{ limit: number }>();

// Every form fits a definition that needs no context, and changes nothing in its type.
expectType<Definition<'A'>>(defineFault('A', { message: 'a', catches: QuotaError }));
expectType<Definition<'A'>>(defineFault('A', { message: 'a', catches: TypeError }));
expectType<Definition<'A'>>(defineFault('A', { message: 'a', catches: z.ZodError }));
expectType<Definition<'A'>>(defineFault('A', { message: 'a', catches: { code: '23505', response: { status: 404 } } }));
expectType<Definition<'A'>>(defineFault('A', { message: 'a', catches: (thrown) => thrown === 'net' }));
expectType<Definition<'A'>>(
  defineFault('A', { message: 'a', catches: [QuotaError, { type: 'net' }, (thrown) => thrown === 1] }),
);
defineFault('A', { message: 'a', context: shape<{ limit?: number }>(), catches: QuotaError });
defineFault('A', { message: '{limit}', defaults: { limit: 1 }, catches: QuotaError });
defineFault('A', {
  message: 'a',
  catches: (thrown) => {
    expectType<unknown>(thrown);
    return false;
  },
});

// A required key takes a function that returns the context.
const OVER = defineFault('OVER', {
  message: 'Over {limit}',
  context: limit,
  catches: (thrown) => thrown instanceof QuotaError && { limit: thrown.limit },
});
expectType<Definition<'OVER', { limit: number }>>(OVER);
expectType<Result<number, Fault<'OVER', { limit: number }> | Fault<'UNEXPECTED', {}>>>(attempt(() => 1, [OVER]));
expectType<Definition<'A', { id: unknown }>>(defineFault('A', { message: '{id}', catches: () => ({ id: 1 }) }));
expectType<Definition<'A', { kind: 'a' | 'b'; list: string[] }>>(
  defineFault('A', {
    message: ({ kind }) => kind,
    context: shape<{ kind: 'a' | 'b'; list: string[] }>(),
    catches: (thrown) => (thrown ? { kind: 'a', list: ['x'] } : undefined),
  }),
);
defineFault('A', { message: 'a', context: z.object({ n: z.number() }), catches: [() => ({ n: 1 }), () => null] });

expectError(defineFault('A', { message: '{id}', catches: QuotaError }));
expectError(defineFault('A', { message: 'a', context: limit, catches: { code: 'E' } }));
expectError(defineFault('A', { message: 'a', context: limit, catches: (thrown) => thrown instanceof QuotaError }));
expectError(defineFault('A', { message: 'a', context: limit, catches: () => ({ limit: 'ten' }) }));
expectError(defineFault('A', { message: 'a', context: limit, catches: () => ({}) }));
expectError(defineFault('A', { message: 'a', context: limit, catches: [() => ({ limit: 1 }), QuotaError] }));
expectError(defineFault('A', { message: 'a', catches: 'ENOENT' }));
expectError(defineFault('A', { message: 'a', catches: async () => true }));
expectError(defineFault('A', { message: 'a', catches: () => ({ stray: 1 }) }));
expectError(defineFault('A', { message: 'a', catches: (thrown: QuotaError) => thrown.limit > 1 }));

// It is no trait, and no catalog shares it.
expectError(OVER.traits.catches);
expectError(defineCatalog({ A: 'a' }, { catches: QuotaError }));
expectError(defineCatalog({ A: { message: '{id}', catches: QuotaError } }));
expectError(NOT_FOUND.extend('GONE', { catches: QuotaError }));
NOT_FOUND.extend('GONE', { catches: (thrown) => typeof thrown === 'string' && { id: thrown } });
const lifted = defineCatalog({
  NET: { message: 'No network', catches: { type: 'net' } },
  OVER: {
    message: '{limit}',
    context: limit,
    catches: (thrown) => thrown instanceof QuotaError && { limit: thrown.limit },
  },
});
expectType<Fault<'NET', {}> | Fault<'OVER', { limit: number }> | Fault<'UNEXPECTED', {}>>(fromThrown(1, lifted));

// Called as a test, a definition would claim everything.
expectError(defineFault('A', { message: 'a', catches: OVER }));

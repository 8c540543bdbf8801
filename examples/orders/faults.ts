import { defineCatalog, defineFault, shape } from 'faultline';

export const NOT_FOUND = defineFault('NOT_FOUND', {
  message: 'There is no {kind} {id}',
  context: shape<{ kind: 'customer' | 'product'; id: string }>(),
  status: 404,
});

export const OUT_OF_STOCK = defineFault('OUT_OF_STOCK', {
  message: 'Only {left} of {sku} in stock',
  context: shape<{ sku: string; left: number }>(),
  status: 409,
});

export const BAD_JSON = defineFault('BAD_JSON', {
  message: '{path} is not valid JSON',
  context: shape<{ path: string }>(),
  hint: 'Check that the export ran to its end.',
});

/** Node's own error passes for this one, because it has the code and a `path`. */
export const ENOENT = defineFault('ENOENT', '{path} does not exist');

/** What the payment worker can send back. */
export const payment = defineCatalog({
  DECLINED: { message: 'The card was declined', context: shape<{ card: string }>(), status: 402, secret: ['card'] },
  BAD_AMOUNT: { message: 'Cannot charge {cents} cents', context: shape<{ cents: number }>() },
});

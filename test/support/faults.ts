import { defineFault, deserialize, serialize, shape } from 'faultline';

export const NOT_FOUND = defineFault('NOT_FOUND', {
  message: 'User {id} was not found',
  context: shape<{ id: string }>(),
  status: 404,
  public: ['id'],
});

export const DECLINED = defineFault('DECLINED', {
  message: 'Payment of {amount} declined',
  context: shape<{ amount: number; card: string }>(),
  status: 402,
  secret: ['card'],
});

export const WRAPPED = defineFault('WRAPPED', 'Import failed');

/** Carries any context. */
export const DATA = defineFault('DATA', { message: 'Data', context: shape<Record<string, unknown>>() });

export const toJson = (value, options?) => JSON.stringify(serialize(value, options));

export const overTheWire = (value, expected?) => deserialize(toJson(value), expected);

export function thrownBy(body) {
  try {
    body();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('It did not throw');
}

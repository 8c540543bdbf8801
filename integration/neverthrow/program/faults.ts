import { defineCatalog, defineFault, shape } from 'faultline';

export const NOT_FOUND = defineFault('NOT_FOUND', {
  message: 'User {id} was not found',
  context: shape<{ id: string }>(),
  status: 404,
  public: ['id'],
});

export const billing = defineCatalog({ DECLINED: 'Card declined', EXPIRED: 'Card expired' }, { retryable: true });

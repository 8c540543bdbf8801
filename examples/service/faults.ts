// The contract between the service and its clients: both import this file.
import { defineCatalog, shape } from 'faultline';

export const shop = defineCatalog({
  NO_SUCH_ITEM: {
    message: 'There is no item {item}',
    context: shape<{ item: string }>(),
    status: 404,
    public: ['item'],
  },
  SOLD_OUT: {
    message: 'Only {left} of {item} left',
    context: shape<{ item: string; left: number; restock: Date; warehouse: string }>(),
    status: 409,
    public: ['left', 'restock'],
  },
  PAYMENTS_DOWN: {
    message: 'The payment provider did not answer',
    context: shape<{ card: string; retryAfter: number }>(),
    status: 503,
    public: ['retryAfter'],
    secret: ['card'],
  },
});

import express from 'express';
import { err, ok, VALIDATION_FAILED } from 'faultline';
import { problemHandler, route } from 'faultline/express';
import pino from 'pino';
import { signUp } from './accounts.ts';
import { shop } from './faults.ts';

const stock = new Map([
  ['tea', 3],
  ['cake', 1],
]);

function placeOrder(item: string, { count, card }: { count?: unknown; card?: unknown } = {}) {
  if (typeof count !== 'number' || count < 1) {
    return err(VALIDATION_FAILED({ issues: [{ path: ['count'], message: 'Must be 1 or more' }] }));
  }
  const left = stock.get(item);
  if (left === undefined) return err(shop.NO_SUCH_ITEM({ item }));
  if (left < count) return err(shop.SOLD_OUT({ item, left, restock: new Date('2030-01-07'), warehouse: 'north-2' }));
  if (item === 'cake') {
    // This order stands for one that meets an outage.
    const cause = new Error('socket hang up');
    return err(shop.PAYMENTS_DOWN({ card: String(card), retryAfter: 30 }, { cause }));
  }
  stock.set(item, left - count);
  return ok({ item, count });
}

export const app = express();
app.use(express.json());
app.post(
  '/items/:item/orders',
  route((request) => placeOrder(request.params.item, request.body), { status: 201 }),
);
app.post(
  '/accounts',
  route((request) => signUp(request.body), { status: 201 }),
);
app.use(problemHandler({ logger: pino(process.stderr), typeBase: 'https://shop.example/problems/' }));

import { all, err, fromNullable, ok, type Result, safeFn, step, validate } from 'faultline';
import { NOT_FOUND, OUT_OF_STOCK } from './faults.ts';
import { Order } from './load.ts';
import { charge } from './payments.ts';

const customers = new Map([
  ['c1', 'Corner Café'],
  ['c2', 'Harbour Hostel'],
]);

const products = new Map([
  ['kettle', { cents: 3900, stock: 12 }],
  ['mug', { cents: 650, stock: 80 }],
  ['teapot', { cents: 2400, stock: 2 }],
  ['sample', { cents: 0, stock: 500 }],
]);

type Item = { sku: string; quantity: number };

function priceItem({ sku, quantity }: Item): Result<number, ReturnType<typeof NOT_FOUND | typeof OUT_OF_STOCK>> {
  const product = products.get(sku);
  if (!product) return err(NOT_FOUND({ kind: 'product', id: sku }));
  if (product.stock < quantity) return err(OUT_OF_STOCK({ sku, left: product.stock }));
  return ok(product.cents * quantity);
}

/** Its error union is inferred from the steps. */
export const placeOrder = safeFn(async function* (entry: unknown) {
  const order = yield* validate(Order, entry);
  const customer = yield* fromNullable(customers.get(order.customer), () =>
    NOT_FOUND({ kind: 'customer', id: order.customer }),
  );
  const prices = yield* all(order.items.map(priceItem));
  const cents = prices.reduce((sum, price) => sum + price, 0);
  yield* step(charge(order.card, cents));
  return ok({ id: order.id, customer, cents });
});

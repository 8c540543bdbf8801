// Starts the service, places five orders through its client, fails to open an account, and stops.
// The service's log and its report go to stderr.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { db } from './accounts.ts';
import { order } from './client.ts';
import { app } from './server.ts';

const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');
// A server that listens on a port has an address of this form.
const { port } = server.address() as AddressInfo;

const orders: [item: string, count: number][] = [
  ['tea', 2],
  ['tea', 2],
  ['tea', 0],
  ['coffee', 1],
  ['cake', 1],
];
for (const [item, count] of orders) {
  console.log(`${count} ${item}: ${await order(`http://127.0.0.1:${port}`, item, count)}`);
}

const response = await fetch(`http://127.0.0.1:${port}/accounts`, {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ email: 'ann@shop.example', password: 'kingfisher' }),
});
console.log(`an account: ${await response.text()}`);

server.close();
await db.close();

// Starts the service, places five orders through its client, and stops. The service's log goes to stderr.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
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
server.close();

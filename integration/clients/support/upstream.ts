import { once } from 'node:events';
import { createServer } from 'node:http';

export const BODY = { error: { message: 'Quantity must be positive' }, password: 'hunter2-hunter2' };

/**
 * A server on loopback that fails as the first part of the path says: a status, `reset`, `closed`, `hang`, `cut`, which breaks
 * off a body, or `stalled`, a 503 whose body never ends. `url('refused')` is a port on which it has stopped listening.
 */
export async function startUpstream() {
  const upstream = { requests: 0 };
  const server = createServer((request, response) => {
    upstream.requests++;
    // Some clients cannot be given a path, so a header can stand in for it.
    const how = request.headers['x-fail'] ?? request.url.split('/')[1];
    if (how === 'hang') return;
    if (how === 'stalled') return response.writeHead(503).write('The first half');
    if (how === 'reset') return request.socket.resetAndDestroy();
    if (how === 'closed') return request.socket.destroy();
    if (how === 'cut') {
      response.writeHead(200, { 'content-type': 'application/json', 'content-length': 100 });
      return response.write('{"a":', () => setTimeout(() => response.destroy(), 20));
    }
    const status = Number(how);
    const headers = { 'set-cookie': 'sid=cookie-cookie', ...(status === 429 && { 'retry-after': '7' }) };
    if (request.headers['amz-sdk-request']) {
      const code = { 403: 'AccessDenied', 429: 'SlowDown', 500: 'InternalError' }[status] ?? 'Refused';
      response.writeHead(status, { ...headers, 'content-type': 'application/xml' });
      return response.end(`<Error><Code>${code}</Code><Message>${BODY.error.message}</Message></Error>`);
    }
    response.writeHead(status, { ...headers, 'content-type': 'application/json' }).end(JSON.stringify(BODY));
  });
  const listen = async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return server.address().port;
  };
  const close = () => {
    server.closeAllConnections();
    return once(server.close(), 'close');
  };
  const closedPort = await listen();
  await close();
  const port = await listen();
  const url = (how) => `http://127.0.0.1:${how === 'refused' ? closedPort : port}/${how}`;
  return Object.assign(upstream, { url, port, closedPort, close });
}

import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, createServer as createTcpServer, type Server, type Socket } from 'node:net';
import { afterCase } from './cleanup.ts';

export const host = '127.0.0.1';

export async function listen(server: Server) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, host), 'listening');
  afterCase(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return (server.address() as AddressInfo).port;
}

export const tcp = (onSocket: (socket: Socket) => void) => listen(createTcpServer(onSocket));

export const serving = async (listener: RequestListener) => `http://${host}:${await listen(createServer(listener))}`;

export function answering(status: number, body: string | object, headers: Record<string, string> = {}) {
  const isText = typeof body === 'string';
  return serving((request, response) => {
    request.resume().on('end', () => {
      response.writeHead(status, { 'content-type': isText ? 'text/plain' : 'application/json', ...headers });
      response.end(isText ? body : JSON.stringify(body));
    });
  });
}

export const silent = () => serving(() => {});

export const hangingUp = () => serving((request) => request.resume().on('end', () => request.socket.destroy()));

import type { FastifyReply } from 'fastify';
import { isThenable } from '../../bridge/outcome.ts';
import { read } from '../../fault/inspect.ts';
import { isResponse } from '../../http/to-response.ts';
import { intercept } from '../own-reply.ts';

/** `send`, which `redirect` calls too, and what calls it later: the 404 handler, and the static, view and proxy plugins. */
const SENDERS: readonly string[] = ['send', 'callNotFound', 'sendFile', 'download', 'view', 'from'];

/** What the handler has given Fastify to send. A stream may depend on the handler for the rest of its bytes. */
type Sending = 'nothing' | 'a stream' | 'a whole reply';

export function isStream(payload: unknown): boolean {
  const body = isResponse(payload) ? payload.body : payload;
  return typeof read(body, 'pipe') === 'function' || typeof read(body, 'getReader') === 'function';
}

export function watchSending(reply: FastifyReply): () => Sending {
  let sending: Sending = 'nothing';
  const noteSending = (call: (args: unknown[]) => unknown, args: unknown[]): unknown => {
    const returned = call(args);
    // Each of them returns the reply or a promise. A decorator of the same name that returns text sends nothing.
    if (sending === 'nothing' && isThenable(returned)) sending = isStream(args[0]) ? 'a stream' : 'a whole reply';
    return returned;
  };
  for (const name of SENDERS) intercept(reply, name, noteSending);
  return () => sending;
}

/** Resolves when the response has ended, or its connection has. */
export function ended({ raw }: FastifyReply): Promise<unknown> {
  return new Promise((resolve) => {
    if (raw.writableEnded || raw.destroyed) resolve(undefined);
    else raw.once('finish', resolve).once('close', resolve);
  });
}

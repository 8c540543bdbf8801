import type { FastifyReply } from 'fastify';
import { isThenable } from '../../bridge/outcome.ts';
import { intercept } from '../own-reply.ts';

/** `send`, which `redirect` calls too, and what calls it later: the 404 handler, and the static, view and proxy plugins. */
const SENDERS: readonly string[] = ['send', 'callNotFound', 'sendFile', 'download', 'view', 'from'];

/** Returns a function that says whether the handler has given Fastify a reply to send. */
export function watchSending(reply: FastifyReply): () => boolean {
  let isSending = false;
  const noteSending = (call: (args: unknown[]) => unknown, args: unknown[]): unknown => {
    const returned = call(args);
    // Each of them returns the reply or a promise. A decorator of the same name that returns text sends nothing.
    if (isThenable(returned)) isSending = true;
    return returned;
  };
  for (const name of SENDERS) intercept(reply, name, noteSending);
  return () => isSending;
}

/** Resolves when the response has ended, or its connection has. */
export function ended({ raw }: FastifyReply): Promise<unknown> {
  return new Promise((resolve) => {
    if (raw.writableEnded || raw.destroyed) resolve(undefined);
    else raw.once('finish', resolve).once('close', resolve);
  });
}

// Which parts of a foreign error tell one failure from another.

import type { Fault } from '../fault/fault.ts';
import { fieldsOf } from './fields.ts';
import { STOCK_MESSAGE } from './message.ts';
import { reasonIn } from './reasons.ts';
import { isFromYup, refusedFields } from './validators.ts';

const STATEMENT = /^(select|insert|update|delete|with)\b/i;

/** The message less the parts that vary from one time to the next, and less the reasons that we added to it. */
export function steadyMessage(message: string, { name, context }: Fault): string {
  // The issues are told apart by their fields, however many of each there are.
  if (refusedFields(context)) return '';
  if (isFromYup(context) && Array.isArray(context.errors) && context.errors.length > 1) return '2 errors occurred';
  const stock = Array.isArray(context.errors) && STOCK_MESSAGE.exec(message);
  if (stock) return stock[0];

  if (name === 'HttpError' && 'type' in context) {
    // What `fromResponse` reads from a body that is no problem is the server's prose, which may quote anything.
    if ('body' in context) return message.replace(/^(HTTP \d{3}[^:]*): .*/s, '$1');
    const reason = `: ${reasonIn(context.detail)}`;
    if (message.endsWith(reason)) return message.slice(0, -reason.length);
  }
  // drizzle lists the bound values, unquoted. knex puts them in the statement, with their quotes escaped.
  if (message.startsWith('Failed query: ')) return message.replace(/\nparams: .*/s, '');
  return STATEMENT.test(message) ? message.replace(/\\./g, '_').replace(/(?<=\w)''(?=\w)/g, '_') : message;
}

/** The status of the response that a client's error is about. */
export function upstreamStatusOf({ context }: Fault): number | undefined {
  const { status } = fieldsOf(context.upstream);
  return typeof status === 'number' ? status : undefined;
}

// Which parts of a foreign error tell one failure from another.

import type { Fault } from '../fault/fault.ts';
import { fieldsOf } from '../fault/fields.ts';
import { isReading } from './clients.ts';
import { STOCK_MESSAGE } from './message.ts';
import { reasonInProblem } from './reasons.ts';
import { isFromYup, refusedFields } from './validators.ts';

const STATEMENT = /^(select .{1,500} from|insert( \w+)? into|update \S+ set|delete from) /i;
const QUOTED_STATUS = /\b(?:status|code|HTTP)\W{1,3}([3-5]\d\d)\b/i;
// Most servers still send these.
const FORMER_PHRASES: { readonly [status: number]: string } = { 413: 'Payload Too Large', 422: 'Unprocessable Entity' };

/** The message less the parts that vary from one time to the next, and less the reasons that we added to it. */
export function steadyMessage(message: string, fault: Fault): string {
  const { context } = fault;
  // The issues are told apart by their fields, however many of each there are.
  if (refusedFields(context)) return '';
  if (isFromYup(context) && Array.isArray(context.errors) && context.errors.length > 1) return '2 errors occurred';
  const stock = Array.isArray(context.errors) && STOCK_MESSAGE.exec(message);
  if (stock) return stock[0];

  if (isReading(fault)) {
    // What `fromResponse` reads from a body that is no problem is the server's prose, which may quote anything.
    if ('body' in context) return message.replace(/^(HTTP \d{3}[^:]*): .*/s, '$1');
    const reason = `: ${reasonInProblem(context)}`;
    if (message.endsWith(reason)) return message.slice(0, -reason.length);
  }
  // drizzle lists the bound values, unquoted. knex puts them in the statement, with their quotes escaped.
  if (message.startsWith('Failed query: ')) return message.replace(/\nparams: .*/s, '');
  return STATEMENT.test(message) ? message.replace(/\\[\\'"]|(?<=\w)''(?=\w)/g, '_') : message;
}

/** The status of the response that a client's error is about, unless its message tells it in words. */
export function untoldStatusOf(fault: Fault, phraseOf: (status: number) => string | undefined): number | undefined {
  const { message, context } = fault;
  const quoted = Number(QUOTED_STATUS.exec(message)?.[1]);
  const hasQuoted = (context.status ?? context.statusCode) === quoted && !isReading(fault);
  const status = hasQuoted ? quoted : fieldsOf(context.upstream).status;
  if (typeof status !== 'number') return undefined;
  return [phraseOf(status), FORMER_PHRASES[status]].some((phrase) => phrase && message.includes(phrase))
    ? undefined
    : status;
}

// What a whole chain says about trying again.
import type { Fault } from '../fault/fault.ts';
import { type Fields, hasFields } from '../fault/fields.ts';
import { safely } from '../fault/inspect.ts';
import { errorBehind } from '../fault/origin.ts';
import type { Nature } from '../thrown/platform.ts';
import { isWait } from '../thrown/retry-after.ts';
import { causeOf, faultIn } from '../thrown/wrappers.ts';
import { replyOf, waitAskedBy } from './clients.ts';
import { abortReasonOf, natureOfLink } from './passing.ts';

// Each link of a chain is described, so looking any further would make a long one slow.
const MAX_DEPTH = 8;

function natureOfFault(fault: Fault): Nature | undefined {
  const { code, name, message, context, traits } = fault;
  if (code === 'ABORTED') return 'abort';
  if (code === 'TIMEOUT') return 'timeout';
  // A definition has the last word about its own faults.
  if (!name) return code === 'UNEXPECTED' ? undefined : traits?.retryable ? 'passing' : 'lasting';
  const origin = errorBehind(fault);
  const nature = natureOfLink(hasFields(origin) ? origin : { code, ...context, name, message });
  if (traits?.retryable === false && nature !== 'abort') return 'lasting';
  return nature ?? (traits?.retryable && fault.cause === undefined ? 'passing' : undefined);
}

/** What each error says by itself. Whoever describes every link of a chain passes one along, or each would be asked again. */
export type Natures = Map<object, Nature | undefined>;

function ownNatureOf(value: Fields, fault: Fault | undefined, known: Natures | undefined): Nature | undefined {
  if (known?.has(value)) return known.get(value);
  const nature = fault ? natureOfFault(fault) : natureOfLink(value);
  known?.set(value, nature);
  return nature;
}

function natureAt(value: unknown, depth: number, known?: Natures): Nature | undefined {
  if (!hasFields(value) || depth >= MAX_DEPTH) return undefined;
  const fault = faultIn(value);
  const own = ownNatureOf(value, fault, known);
  if (own && own !== 'abort') return own;
  const inner = natureAt(causeOf(value), depth + 1, known);
  if (!own || fault?.code === 'ABORTED') return own ?? inner;
  // What `AbortSignal.timeout` ends is often reported as an abort.
  return inner === 'timeout' || natureAt(abortReasonOf(fault?.context ?? value), depth + 1) === 'timeout'
    ? 'timeout'
    : own;
}

/** The nature of the outermost link that has one. */
export function natureOf(value: unknown, known?: Natures): Nature | undefined {
  return safely(() => natureAt(value, 0, known));
}

function waitAt(value: unknown, depth: number): number | Date | undefined {
  if (!hasFields(value) || depth >= MAX_DEPTH) return undefined;
  const fault = faultIn(value);
  const reply = fault ? undefined : replyOf(value);
  const wait = (reply && waitAskedBy(reply)) ?? (fault ? fault.context : value).retryAfter;
  return isWait(wait) ? wait : waitAt(causeOf(value), depth + 1);
}

/** How long the outermost link that says so asks us to wait. */
export function retryAfterOf(value: unknown): number | Date | undefined {
  return safely(() => waitAt(value, 0));
}

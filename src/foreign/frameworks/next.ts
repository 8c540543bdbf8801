import { read } from '../../fault/inspect.ts';
import type { Reading } from './reading.ts';

// The digests of what Next throws in order to steer a render. That of an ordinary error is a number.
const SIGNAL = /^(NEXT_[A-Z]|DYNAMIC_SERVER_USAGE$|BAILOUT_TO_|HANGING_PROMISE_REJECTION$|CLIENT_HOOK_DYNAMIC$)/;

function digestOf(error: unknown): string {
  const digest = read(error, 'digest');
  return typeof digest === 'string' ? digest : '';
}

/** What `notFound()`, `forbidden()` and `unauthorized()` throw. */
export function readNext(error: unknown): Reading | undefined {
  const status = /^NEXT_HTTP_ERROR_FALLBACK;(\d+)$/.exec(digestOf(error))?.[1];
  return status ? { status: Number(status) } : undefined;
}

/** Whether a thrown value is an instruction to the framework, as from `redirect()`, and no failure. */
export function isRenderSignal(thrown: unknown): boolean {
  // React Router, TanStack Start and SolidStart redirect by throwing a response.
  const isRedirect = read(thrown, Symbol.toStringTag) === 'Response' && /^30[12378]$/.test(`${read(thrown, 'status')}`);
  return isRedirect || SIGNAL.test(digestOf(thrown));
}

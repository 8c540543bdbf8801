// The whole policy, which every entry point but `faultline/mini` binds to `#policy`.
import type { Audience, Policy, Redaction } from '../secrets/policy.ts';
import type { Implements } from '../thrown/reader.ts';
import type * as self from './policy.ts';
import { Redactor } from './redactor.ts';
import { scrub } from './text.ts';

export type Full = Implements<Policy, typeof self>;

export { errorPartsOf } from './fill-error.ts';
export { withoutRefused } from './issues.ts';
export { isCredentialKey as mayBeHidden } from './names.ts';
export { safeMessage } from './own.ts';

export function redaction(audience?: Audience): Redaction {
  return new Redactor(undefined, audience);
}

export function excerpt(text: string, most: number): string {
  return scrub(text.slice(0, 2 * most)).slice(0, most);
}

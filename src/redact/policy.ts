// The whole policy, which every entry point but `faultline/mini` binds to `#policy`.
import type { Policy, Redaction } from '../secrets/policy.ts';
import type { Implements } from '../thrown/reader.ts';
import { scrub } from './find/in-text.ts';
import type * as self from './policy.ts';
import { recordRedactor } from './record.ts';
import { Redactor } from './redactor.ts';

export type Full = Implements<Policy, typeof self>;

export { errorPartsOf } from './for-core/error-parts.ts';
export { safeMessage } from './for-core/own-secrets.ts';
export { withoutRefused } from './for-core/refused-issues.ts';
export { isCredentialKey as mayBeHidden } from './keys/credential-names.ts';

export const recordRedaction = (): Redaction => recordRedactor();
export const programRedaction = (): Redaction => new Redactor('program');

export function excerpt(text: string, most: number): string {
  return scrub(text.slice(0, 2 * most)).slice(0, most);
}

// All that other folders may know about secrets. An exit writes what a `Redactor` gives it, and decides nothing itself.

export { scrub } from './find/in-text.ts';
export { errorPartsOf } from './for-core/error-parts.ts';
export { asFingerprinted, withoutDeclared } from './for-core/own-secrets.ts';
export { isCredentialKey } from './keys/credential-names.ts';
export { recordRedactor } from './record.ts';
export { redact } from './redact.ts';
export { Redactor } from './redactor.ts';
export { isStrict, type RedactionOptions, setRedaction } from './settings.ts';
export { type Span, withoutKeepingLines } from './text/spans.ts';

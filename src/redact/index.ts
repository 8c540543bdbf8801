// All that other folders may know about secrets. An exit writes what a `Redactor` gives it, and decides nothing itself.
export { errorPartsOf } from './fill-error.ts';
export { isCredentialKey } from './names.ts';
export { asFingerprinted, withoutDeclared } from './own.ts';
export { redact } from './redact.ts';
export { Redactor } from './redactor.ts';
export { type RedactionOptions, setRedaction } from './settings.ts';
export { type Span, withoutKeepingLines } from './spans.ts';
export { scrub } from './text.ts';

// All that other folders may know about secrets.
export { credentialsIn, type Span, without } from './code.ts';
export { isCredentialKey } from './names.ts';
export { type Filter, secretsFilter } from './quoted.ts';
export { REDACTED, type Redacted, safeMessage, secretsOf, withoutSecrets } from './secrets.ts';
export { isCredentialHeader, scrub } from './text.ts';

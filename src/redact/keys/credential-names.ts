// Which names are a credential's: of a key, a header, a query parameter, a flag, a variable, a column or an element.
import { remembering } from '../../fault/remember.ts';
import { inWords } from '../../foreign/inputs/words.ts';
import { isCertainName } from '../../secrets/names.ts';
import { settings } from '../settings.ts';

/**
 * A name is the application's `own`, or `certain` to be a credential's, or only `likely`. The value of a likely one stays
 * if a fault plainly means it to travel, as a public key or a placeholder, or if it is a count.
 */
export type Certainty = 'own' | 'certain' | 'likely';

/** Every built-in name has one of these in it, so most names and texts need no closer look. */
export const NAME_CLUE: RegExp =
  /pass|pw|secret|token|key|auth|cookie|cred|jwt|bearer|psk|otp|mnemonic|verifier|kennwort|senha|contrase|wachtwoord|assertion|_pat|-pat/i;

// These see a name as small words joined by `_`.
const LIKELY: readonly RegExp[] = [
  /(?<!boarding|first|second|last|next|render|shader|day|season|low|high|band|by|multi|single|two|one|should|must|did|tests?|checks?)_pass$/,
  /(?<!requires?|needs?|has|use|no|skip|pre|card|payment|is)_auth$/,
  /(?:^|_)(?:pwd?|passcode|secrets|creds|psk|t?otp|mnemonic|bearer|privkey|basicauth|preshared_?key|code_verifier|client_assertion)$/,
  /(?:passwort|kennwort|mot_de_passe|senha|contrase[n_]a|wachtwoord)$/,
  /(?:^|_)(?:db|pg|ssh|smtp|ftp|bind|root|admin|user|key|store|require|master|proxy)(?:pass|pwd?|auth)$/,
  /(?:access|refresh|auth|api|id|session|bearer|personal)_?tokens$/,
  /(?:^|_)(?:git(?:hub|lab)?|gh|azure|devops)_pat$/,
  /(?:^|_)(?:master|auth|subscription|account|shared|licen[cs]e|app|application|client|consumer|service|role|admin)_?keys?$/,
  /(?:^|_)(?:hmac|ssh|ssl|tls|gpg|pgp|rsa|aes|jwt|priv|sign|crypto|cipher|decryption|webhook|functions|deploy|recovery|security|transaction|merchant|integration|developer)_?keys?$/,
  /(?:^|_)(?:stripe|openai|anthropic|sendgrid|mailgun|twilio|aws|azure|maps)_?key$/,
];

// `passwordHash` and `SECRET_KEY_BASE` are what they would be without their last word.
const FORM =
  /(?:_(?:hash|digest|salt|base|value|string|str|text|plain|plaintext|raw|data|bytes|b64|base64|hex|pem|json|enc|encrypted|header|old|new|again|repeat|prod|live)|_?\d{1,2}){1,2}$/;

// In the environment, a key is a credential unless it is one of the many that are ids.
const VARIABLE = /^[A-Z][A-Z\d_]*_KEY$/;
const ID_KEY =
  /(?:^|_)(?:public|pub|publishable|site|primary|foreign|unique|duplicate|dup|partition|sort|hash|range|row|cache|storage|object|s3|idempotency|routing|lock|project|session|config|missing|invalid|unknown)_key$/;

// Bounds the work on a long key.
const LONGEST = 100;

function fits(name: string, patterns: readonly RegExp[]): boolean {
  for (const pattern of patterns) if (pattern.test(name)) return true;
  return false;
}

function isLikelyName(name: string): boolean {
  const words = inWords(name);
  const stem = words.replace(FORM, '');
  // npm's own name for a login.
  if (fits(stem, LIKELY) || name === '_auth') return true;
  // `authData` and `tokenData` describe a credential more often than they are one.
  if (stem !== words)
    return isCertainName(stem) && !/(?:auth|authorization|token)_(?:data|json|text|base)$/.test(words);
  return VARIABLE.test(name) && !ID_KEY.test(words);
}

const builtInCertaintyOf = /* @__PURE__ */ remembering((name): Certainty | undefined => {
  if (!NAME_CLUE.test(name)) return undefined;
  const end = name.slice(-LONGEST);
  if (isCertainName(end)) return 'certain';
  return isLikelyName(end) ? 'likely' : undefined;
});

/** Whether the application has exempted a name from every guess. */
export function isAllowed(name: string): boolean {
  return fits(name, settings().allow);
}

/** How sure it is that a name is a credential's; undefined for any other name. */
export function certaintyOf(name: unknown): Certainty | undefined {
  if (typeof name !== 'string') return undefined;
  if (fits(name, settings().keys)) return 'own';
  const certainty = builtInCertaintyOf(name);
  return certainty && !isAllowed(name) ? certainty : undefined;
}

export function isCredentialKey(name: unknown): boolean {
  return certaintyOf(name) !== undefined;
}

/** Whether a number under a `likely` name is an amount. `smtpPass: 123456` is a password, and `accessTokens: 5000` is not. */
export function isCount(name: string, number: number): boolean {
  return number < 1000 || /(?:tokens|keys|secrets|bytes)$/i.test(name);
}

/** Whether a credential is one that people choose, and so may be an ordinary word. */
export function isPasswordName(name: string): boolean {
  return /pass|pw|kennwort|senha|contrase|wachtwoord/i.test(name);
}

/** Whether a field may repeat the password beside it. */
export const isRepeatName = /* @__PURE__ */ remembering((name) =>
  /^(?:confirm(?:ation|ed)?|repeat(?:ed)?|retyped?|again|verify)$/i.test(name),
);

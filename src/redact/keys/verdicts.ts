// What is hidden of an object's fields and a list's items.

import { type AnyFault, isPlain } from '../../fault/fault.ts';
import { fieldsOf, keysOf } from '../../fault/fields.ts';
import { read, safely } from '../../fault/inspect.ts';
import { secretKeysOf } from '../../fault/secret.ts';
import { templateOf } from '../../fault/wording.ts';
import { isLoginAt, programOf, refusedPathAt } from '../../foreign/inputs/refused.ts';
import type { Audience } from '../../secrets/policy.ts';
import type { Source } from '../quotes/known-secrets.ts';
import { COMMAND_RULES } from '../rules/commands.ts';
import { apply } from '../rules/rule.ts';
import { looksRandom, looksSecret, readsAsComplaint } from '../rules/word-kinds.ts';
import { certaintyOf, isAllowed, isCount, isCredentialKey, isPasswordName, isRepeatName } from './credential-names.ts';

/** That a credential is missing is often the very reason for the failure. */
function isVacant(value: unknown): boolean {
  if (value === null || value === undefined || value === '' || typeof value === 'boolean') return true;
  return (
    typeof value === 'object' &&
    safely(() => (Array.isArray(value) ? !value.length : isPlain(value) && !Object.keys(value).length), false)
  );
}

/** By its name alone, as in a Map or any object of the application's. */
export function verdictByName(key: unknown, value: unknown): Source | undefined {
  const certainty = certaintyOf(key);
  if (!certainty || isVacant(value)) return undefined;
  if (certainty === 'own') return 'own';
  if (certainty === 'likely' && holdsCounts(`${key}`, value)) return undefined;
  // `auth` has a user beside its token. Every member of `apiKeys` is a key.
  return typeof value === 'object' && !/(?:secret|pass[a-z]*|token|key)s$/i.test(`${key}`) ? 'among' : 'found';
}

/** For a field of any object: by its name, or as the second copy of the password beside it. */
export function verdictOnField(owner: object, key: string, value: unknown): Source | undefined {
  const isPassword = (other: string): boolean => isCredentialKey(other) && isPasswordName(other);
  const isRepeat =
    typeof value === 'string' && value && isRepeatName(key) && !isAllowed(key) && keysOf(owner).some(isPassword);
  return isRepeat ? 'found' : verdictByName(key, value);
}

/** A number, or an object of numbers such as `{ used, limit }`. */
function holdsCounts(key: string, value: unknown): boolean {
  const counts = (each: unknown): boolean =>
    (typeof each === 'number' || typeof each === 'bigint') && isCount(key, Number(each));
  // Beside a plural, since the bytes of a key are numbers too.
  const isTally = (): boolean => /s$/.test(key) && isPlain(value) && Object.values(fieldsOf(value)).every(counts);
  return counts(value) || safely(isTally, false);
}

/** What a form says is wrong with a field: a list of remarks, each maybe with its code, or a tree of such lists. */
function holdsComplaints(value: unknown, mayBeValues: boolean, depth = 0): boolean {
  const isComplaint = (item: unknown): boolean =>
    typeof item === 'string'
      ? readsAsComplaint(item, mayBeValues)
      : Object.keys(fieldsOf(item)).every((key) => /^(?:message|code|type|rule|path|field)$/.test(key)) &&
        typeof read(item, 'message') === 'string';
  if (Array.isArray(value)) return value.every(isComplaint);
  const members = depth < 8 && typeof value === 'object' && isPlain(value) && Object.values(fieldsOf(value));
  return !!members && members.every((member) => holdsComplaints(member, mayBeValues, depth + 1));
}

/** For a key inside the value of a public one. */
export function verdictInPublic(key: unknown, value: unknown, audience: Audience): Source | undefined {
  const certainty = certaintyOf(key);
  if (certainty === 'own') return verdictByName(key, value);
  if (!certainty || (certainty === 'likely' && audience === 'client')) return undefined;
  // A list under `passwords` is likelier to be passwords than one under `password` is.
  return safely(() => holdsComplaints(value, /[^s]s$/i.test(`${key}`))) ? undefined : verdictByName(key, value);
}

/** A credential that is handed to one client is for no log, and for no other program. `token: 'USDC'` is none. */
export function verdictOnPublicKey(
  fault: AnyFault,
  key: string,
  value: unknown,
  audience: Audience,
): Source | undefined {
  const certainty = certaintyOf(key);
  if (certainty !== 'own' && (certainty !== 'certain' || audience === 'client')) return undefined;
  const isWord =
    typeof value === 'string' &&
    /^(?:[A-Z\d]{1,6}|[A-Za-z][A-Za-z .-]{0,15})$/.test(value) &&
    /\D/.test(value) &&
    !looksRandom(value);
  const isSaid = key === 'token' || (!isPasswordName(key) && !!templateOf(fault)?.[1].includes(key));
  return isWord && isSaid && certainty !== 'own' ? undefined : verdictInPublic(key, value, audience);
}

/** For a field of a foreign error, or of an object inside one. */
export function verdictByPosition(owner: object, key: string, value: unknown): Source | undefined {
  const source = isLoginAt(owner, key) ? 'found' : refusedPathAt(owner, key)?.some(isCredentialKey) && 'refused';
  return source && !isVacant(value) ? source : undefined;
}

export function verdictByDeclaration(fault: AnyFault, key: string): Source | undefined {
  return secretKeysOf(fault).includes(key) ? 'declared' : undefined;
}

export function isPublicKey({ traits }: AnyFault, key: string): boolean {
  return Array.isArray(traits?.public) && traits.public.includes(key);
}

/** Whether a key that only looks likely to be a credential's has been put in the message. */
export function isMeantToTravel(fault: AnyFault, key: string, value: unknown): boolean {
  if (certaintyOf(key) !== 'likely') return false;
  const { traits, message } = fault;
  const own = typeof traits?.annotation === 'string' ? message.slice(traits.annotation.length) : message;
  return (typeof value === 'string' || typeof value === 'number') && own.includes(`${value}`);
}

/** Where the credential in an item of a list starts: after a header's name, as in `rawHeaders`, or in a command. */
export function credentialInItem(list: readonly unknown[], index: number, owner: unknown): number | undefined {
  const [previous, item] = [list[index - 1], list[index]];
  if (typeof item !== 'string' || !item) return undefined;
  const before = typeof previous === 'string' ? previous.slice(0, 100) : '';
  if (index % 2 === 1 && /^\w[\w-]*$/.test(before) && isCredentialKey(before)) {
    // In a list of columns, the item after `password` is another column.
    const isHeader = /^(?:authorization|cookie)$|-/i.test(before) && !isCredentialKey(item);
    if (isHeader || looksSecret(item)) return 0;
  }
  if (!before.startsWith('-') && !item.startsWith('-')) return undefined;

  const program = list.slice(0, Math.min(index - 1, 3)).filter((word) => typeof word === 'string' && word.length < 100);
  const head = `${programOf(owner)} ${program.join(' ')} ${before} `;
  let start: number | undefined;
  for (const rule of COMMAND_RULES) {
    apply(rule, head + item.slice(0, 200), ({ spans: [span] }) => {
      if (span && span[0] >= head.length) start ??= span[0] - head.length;
    });
  }
  return start;
}

// What is hidden of an object's fields and a list's items.
import { type AnyFault, isPlain } from '../fault/fault.ts';
import { safely } from '../fault/inspect.ts';
import { programOf, userDataAt } from '../foreign/user-data/fields.ts';
import type { Source } from './known.ts';
import { looksSecret } from './looks.ts';
import { certaintyOf, isCredentialKey } from './names.ts';
import { COMMAND_RULES } from './rules/commands.ts';
import { apply } from './rules/rule.ts';

/** Why a value is hidden, and for a bound one, the statement that it was bound to. */
export interface Verdict {
  readonly source: Source;
  readonly statement?: string;
}

const DECLARED: Verdict = { source: 'declared' };
const FOUND: Verdict = { source: 'found' };
const REFUSED: Verdict = { source: 'refused' };

/** That a credential is missing is often the very reason for the failure. */
function isVacant(value: unknown): boolean {
  if (value === null || value === undefined || value === '' || typeof value === 'boolean') return true;
  return (
    typeof value === 'object' &&
    safely(() => (Array.isArray(value) ? !value.length : isPlain(value) && !Object.keys(value).length), false)
  );
}

/** By its name alone, as in a Map or any object of the application's. */
export function verdictByName(key: unknown, value: unknown): Verdict | undefined {
  const certainty = certaintyOf(key);
  if (!certainty || isVacant(value)) return undefined;
  // `smtpPass: 123456` is a password, and `accessTokens: 3` a count.
  return certainty === 'likely' && typeof value === 'number' && value < 1000 ? undefined : FOUND;
}

/** For a field of a foreign error, or of an object inside one. */
export function verdictByPosition(owner: object, key: string, value: unknown): Verdict | undefined {
  const data = userDataAt(owner, key);
  if (!data || isVacant(value)) return undefined;
  if (data.kind === 'bound') return { source: 'bound', statement: data.statement };
  if (data.kind === 'login') return FOUND;
  return data.path.some(isCredentialKey) ? REFUSED : undefined;
}

export function verdictByDeclaration({ traits }: AnyFault, key: string): Verdict | undefined {
  const secret = traits?.secret;
  return Array.isArray(secret) && secret.includes(key) ? DECLARED : undefined;
}

/** Whether a key that only looks likely to be a credential's is public, or has been put in the message. */
export function isMeantToTravel({ traits, message }: AnyFault, key: string, value: unknown): boolean {
  if (certaintyOf(key) !== 'likely') return false;
  if (Array.isArray(traits?.public) && traits.public.includes(key)) return true;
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

import type { Issue } from '../../fault/built-in.ts';
import { isPlain } from '../../fault/fault.ts';
import { read, safely, tagOf } from '../../fault/inspect.ts';
import { type SharedMap, sharedMap } from '../../fault/realm.ts';
import { pathOf, type SchemaIssue } from '../../fault/schema.ts';
import { REDACTED } from '../../fault/secret.ts';
import { refusedPathAt } from '../../foreign/inputs/refused.ts';
import { credentialsInText } from '../find/in-text.ts';
import { isCredentialKey } from '../keys/credential-names.ts';
import { verdictOnField } from '../keys/verdicts.ts';
import { KnownSecrets } from '../quotes/known-secrets.ts';
import { piecesOf } from '../text/pieces.ts';
import { without } from '../text/spans.ts';

/** The issues that each plain list was made from. Strict mode reads their rules. */
export const givenIssues: SharedMap<{ readonly issues: unknown }> = /* @__PURE__ */ sharedMap('givenIssues');

/** A schema may take a form, and read its fields by name. */
function fieldOf(holder: unknown, key: string | number): unknown {
  const isForm = safely(
    () => !Array.isArray(holder) && !isPlain(holder) && /^(?:FormData|URLSearchParams|Map)$/.test(tagOf(holder)),
  );
  // The tag says so.
  return isForm ? safely(() => (holder as Map<unknown, unknown>).get(key)) : read(holder, key);
}

const valueAt = (input: unknown, path: Issue['path']): unknown => path.reduce(fieldOf, input);

/** A validator's issues in plain form. Some libraries quote the value that they refused, which may be a password. */
export function withoutRefused(given: readonly SchemaIssue[], input: unknown): Issue[] {
  const known = new KnownSecrets();
  const searched = new Set<unknown>();
  const addKeysOf = (object: unknown): void => {
    if (typeof object !== 'object' || !object || Array.isArray(object) || searched.has(object)) return;
    searched.add(object);
    for (const key of safely(() => Object.keys(object), []))
      if (verdictOnField(object, key, read(object, key))) known.add(read(object, key), 'refused');
  };

  const issues = Array.from(given, (issue) => {
    const path = pathOf(issue);
    const isCredential = path.some(isCredentialKey);
    // `tokens` is no credential's name until a validator quotes one.
    if (isCredential || path.some((key) => /^tokens$/i.test(`${key}`))) known.add(valueAt(input, path), 'refused');
    // An issue about a whole object, or about the field beside a password, may quote the password.
    else for (const keys of [path, path.slice(0, -1)]) addKeysOf(valueAt(input, keys));
    // The schema may have changed the value before it refused it.
    for (const key of isCredential ? Object.keys(issue) : [])
      if (refusedPathAt(issue, key)) known.add(read(issue, key), 'refused');
    return { path, message: issue.message };
  });

  // Many issues say the same.
  const safe = new Map<string, string>();
  for (const { message } of issues) {
    if (safe.has(message)) continue;
    const pieces = piecesOf(message);
    const found = credentialsInText(message, pieces).map(({ span }) => span);
    safe.set(message, without(message, found.concat(known.spansIn(pieces))));
  }
  const plain = issues.map(({ path, message }) => ({ path, message: safe.get(message) ?? REDACTED }));
  givenIssues.set(plain, { issues: given });
  return plain;
}

import { read, safely } from '../fault/inspect.ts';
import { userDataAt } from '../foreign/user-data/fields.ts';
import { piecesOf } from './frames.ts';
import { Known } from './known.ts';
import { isCredentialKey } from './names.ts';
import { partsOf } from './parts.ts';
import { without } from './spans.ts';
import { credentialsInText } from './text.ts';

type Path = readonly (string | number)[];

/** The values in an input whose keys are a credential's, or may be: `tokens` is no such name until a validator quotes one. */
function credentialsAt(input: unknown, path: Path): unknown[] {
  const value = path.reduce((inner: unknown, key) => read(inner, key), input);
  if (path.some((key) => isCredentialKey(key) || /^tokens$/i.test(`${key}`))) return [value];
  // An issue about a whole object, or about the field beside a password, may quote the password.
  const parent = path.slice(0, -1).reduce((inner: unknown, key) => read(inner, key), input);
  return [value, parent].flatMap((object) => {
    const keys =
      typeof object === 'object' && object && !Array.isArray(object) ? safely(() => Object.keys(object), []) : [];
    return keys.filter((key) => isCredentialKey(key)).map((key) => read(object, key));
  });
}

/** The message of a validator's issue, without the credential that it refused. */
export function withoutRefused(issue: { readonly message: string }, path: Path, input: unknown): string {
  const known = new Known();
  const values = credentialsAt(input, path);
  // The schema may have changed the value before it refused it.
  if (path.some(isCredentialKey)) {
    values.push(...Object.keys(issue).flatMap((key) => (userDataAt(issue, key) ? [read(issue, key)] : [])));
  }
  for (const value of values) {
    for (const part of partsOf(value, 'refused')) known.add(part, 'refused');
  }
  const { message } = issue;
  const pieces = piecesOf(message);
  const found = credentialsInText(message, pieces).map(({ span }) => span);
  return without(message, found.concat(known.spansIn(pieces, () => true)));
}

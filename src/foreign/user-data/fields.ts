// Which fields of an error, or of an object inside one, hold the user's data.
import { read } from '../../fault/inspect.ts';

export type UserData =
  /** Values that were bound to a statement. The statement says what they were for. */
  | { readonly kind: 'bound'; readonly statement: string }
  /** A value that was refused, and the keys that lead to it. */
  | { readonly kind: 'refused'; readonly path: readonly string[] }
  /** The arguments of a command that logs in. */
  | { readonly kind: 'login' };

const BOUND = /^(?:params|parameters|values|bindings|binds?|args|replacements)$/;
const VALUE = /^(?:(?:original|string|rejected|invalid|actual)?[vV]alue|input|received|actual|given|data|instance)$/;
const ANY = /^(?:param|bind|arg|replacem|fields|op$|input|received|actual|given|data|instance)|alues?$/;
const PATH_KEYS = ['path', 'key', 'property', 'param', 'field', 'label', 'name', 'instancePath', 'propertyPath', 'loc'];

function statementOf(owner: object): string | undefined {
  return ['sql', 'query', 'statement', 'text']
    .map((key) => read(owner, key))
    .find((text): text is string => typeof text === 'string' && /^[\s(]*(?:[a-z]{4,8}\s|--|\/\*)/i.test(text));
}

/** Validators write a path as a list of keys, a list of objects with a key, a dotted text or a JSON Pointer. */
function pathOf(owner: object): string[] {
  return PATH_KEYS.flatMap((key) => {
    const path = read(owner, key);
    const segments: unknown[] = Array.isArray(path) ? Object.values(path) : [path];
    return segments
      .map((segment) => read(segment, 'key') ?? segment)
      .flatMap((segment) => (typeof segment === 'string' ? segment.split(/[./[\]]/) : []));
  });
}

function isRow(owner: object, key: string): boolean {
  // MongoDB's duplicate key, and the document that a bulk write failed on.
  if (key === 'keyValue' || key === 'op') return 'keyPattern' in owner || 'errmsg' in owner;
  // Sequelize describes a broken constraint as a failed validation of a model.
  return 'validatorKey' in owner && (key === 'instance' || (key === 'value' && read(owner, 'origin') === 'DB'));
}

/** What kind of the user's data a field holds, if any. Throws on a revoked Proxy. */
export function userDataAt(owner: object, key: string): UserData | undefined {
  if (!ANY.test(key)) return undefined;
  const name = read(owner, 'name');
  if (key === 'args' && typeof name === 'string' && /^(?:auth|hello|acl|config|migrate)$/i.test(name)) {
    return { kind: 'login' };
  }
  if (isRow(owner, key)) return { kind: 'bound', statement: '' };
  // Sequelize's `fields` is a list of columns, or else has their values.
  const mayBeBound = BOUND.test(key) || key === 'value' || (key === 'fields' && !Array.isArray(read(owner, key)));
  const statement = mayBeBound ? statementOf(owner) : undefined;
  if (statement !== undefined) return { kind: 'bound', statement };
  // Beside the path of a URL or a file, `data` is a body.
  const isBody = key === 'data' && !('instancePath' in owner) && !Array.isArray(read(owner, 'path'));
  return VALUE.test(key) && !isBody ? { kind: 'refused', path: pathOf(owner) } : undefined;
}

/** The program that a list of arguments is for, where an error has it in another field. */
export function programOf(owner: unknown): string {
  const named = ['path', 'file', 'command', 'cmd'].map((key) => read(owner, key));
  return named.find((text): text is string => typeof text === 'string')?.slice(0, 100) ?? '';
}

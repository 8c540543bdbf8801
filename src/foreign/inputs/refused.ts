// Fields whose neighbours say that they hold a credential.
import { read } from '../../fault/inspect.ts';

const VALUE = /^(?:(?:original|string|rejected|invalid|actual)?[vV]alue|input|received|actual|given|data|instance)$/;
const PATH_KEYS = ['path', 'key', 'property', 'param', 'field', 'label', 'name', 'instancePath', 'propertyPath', 'loc'];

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

/** If a field holds a value that was refused, the keys that lead to that value. Throws on a revoked Proxy. */
export function refusedPathAt(owner: object, key: string): string[] | undefined {
  if (!VALUE.test(key)) return undefined;
  // Beside the path of a URL or a file, `data` is a body.
  const isBody = key === 'data' && !('instancePath' in owner) && !Array.isArray(read(owner, 'path'));
  return isBody ? undefined : pathOf(owner);
}

/** Whether a field holds the arguments of a command that logs in. */
export function isLoginAt(owner: object, key: string): boolean {
  const name = key === 'args' && read(owner, 'name');
  return typeof name === 'string' && /^(?:auth|hello|acl|config|migrate)$/i.test(name);
}

/** The program that a list of arguments is for, where an error has it in another field. */
export function programOf(owner: unknown): string {
  const named = ['path', 'file', 'command', 'cmd'].map((key) => read(owner, key));
  return named.find((text): text is string => typeof text === 'string')?.slice(0, 100) ?? '';
}

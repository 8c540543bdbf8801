// faults.lock.json: what clients and log readers may rely on, for each code.
import { err, ok, type Result } from 'neverthrow';
import { FILE_NOT_FOUND, FILE_UNLOADABLE } from '../../codes/files.ts';
import type { AnyDefinition } from '../../fault/definition.ts';
import { type AnyFault, isPlain, type Traits } from '../../fault/fault.ts';
import { read, safely } from '../../fault/inspect.ts';
import { soundTraits } from '../../fault/traits.ts';
import { oneLine } from '../../log/to-log.ts';
import { readText } from '../../node/read-text.ts';
import { sortedSet } from '../catalog/context.ts';

export type Contract = Pick<Traits, 'status' | 'public' | 'secret'>;
export type Lock = ReadonlyMap<string, Contract>;

const VERSION = 1;
const MAX_BYTES = 16 * 1024 * 1024;

export function lockOf(definitions: readonly AnyDefinition[]): Lock {
  return new Map(definitions.map(({ code, traits }) => [code, traits]));
}

/** One line for each code. It is written by hand, since an object would put codes such as `'404'` first. */
export function formatLock(lock: Lock): string {
  const quote = (text: string): string => oneLine(JSON.stringify(text));
  const list = (name: string, keys: readonly string[] | undefined): string[] =>
    keys?.length ? [`"${name}": [${sortedSet(keys).map(quote).join(', ')}]`] : [];
  const lines = sortedSet(lock.keys()).map((code) => {
    const { status, public: open, secret } = lock.get(code) ?? {};
    const members = [...(status ? [`"status": ${status}`] : []), ...list('public', open), ...list('secret', secret)];
    return `    ${quote(code)}: ${members.length ? `{ ${members.join(', ')} }` : '{}'}`;
  });
  return `{\n  "version": ${VERSION},\n  "codes": {\n${lines.join(',\n')}\n  }\n}\n`;
}

function isContract(entry: unknown): entry is Contract {
  const sound = soundTraits(entry);
  return !!sound && Object.keys(Object(entry)).every((key) => /^(status|public|secret)$/.test(key) && key in sound);
}

function parseLock(text: string, path: string): Result<Lock, AnyFault> {
  const broken = (reason: string): Result<never, AnyFault> =>
    err(FILE_UNLOADABLE({ path, reason: `${reason}. Restore it, or delete it and run with --update` }));
  const data: unknown = safely(() => JSON.parse(text));
  if (data === undefined) return broken(/^<{7} /m.test(text) ? 'it has a merge conflict' : 'it is not valid JSON');
  const [version, codes] = [read(data, 'version'), read(data, 'codes')];
  if (typeof version === 'number' && version > VERSION) {
    const reason = `it has version ${version}, and this faultline reads up to version ${VERSION}. Upgrade faultline`;
    return err(FILE_UNLOADABLE({ path, reason }));
  }
  if (version !== VERSION || !isPlain(codes)) return broken(`it lacks "version": ${VERSION} or the object "codes"`);
  const lock = new Map<string, Contract>();
  for (const [code, entry] of Object.entries(Object(codes))) {
    if (!isContract(entry))
      return broken(`${code} may only have a "status" from 400 to 599, and lists "public" and "secret"`);
    lock.set(code, entry);
  }
  return ok(lock);
}

/** Undefined if there is no such file. */
export function readLock(path: string): Result<Lock | undefined, AnyFault> {
  const text = readText(path, MAX_BYTES);
  return text.isErr() && FILE_NOT_FOUND.is(text.error) ? ok(undefined) : text.andThen((json) => parseLock(json, path));
}

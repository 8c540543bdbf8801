// faults.lock.json: what clients and log readers may rely on, for each code.
import { err, ok, type Result } from 'neverthrow';
import { FILE_NOT_FOUND, FILE_UNLOADABLE } from '../../codes/files.ts';
import type { AnyDefinition } from '../../fault/definition.ts';
import { type AnyFault, isPlain, type Traits } from '../../fault/fault.ts';
import { keysOf } from '../../fault/fields.ts';
import { read, safely } from '../../fault/inspect.ts';
import { loggableKeysOf, soundTraits } from '../../fault/traits.ts';
import { oneLine } from '../../log/to-log.ts';
import { readText } from '../../node/read-text.ts';
import { sortedSet } from '../catalog/context.ts';

export type Contract = Pick<Traits, (typeof NUMBERS | typeof LISTS)[number]>;

export interface Lock {
  /** Version 1 has no `exitCode` and no `number`, and version 2 no `loggable`. */
  readonly version: number;
  readonly codes: ReadonlyMap<string, Contract>;
}

const NUMBERS = ['status', 'exitCode', 'number'] as const;
const LISTS = ['public', 'secret', 'loggable'] as const;
const MEMBERS =
  'a "status" from 400 to 599, the numbers "exitCode" and "number", and the lists "public", "secret" and "loggable"';
const VERSION = 3;
const MAX_BYTES = 16 * 1024 * 1024;

export function lockOf(definitions: readonly AnyDefinition[]): Lock {
  const codes = new Map(definitions.map(({ code, traits }) => [code, { ...traits, loggable: loggableKeysOf(traits) }]));
  // Older releases refuse version 3, so a project that does not need it keeps a file that they can read.
  return { version: [...codes.values()].some(({ loggable }) => loggable.length > 0) ? VERSION : 2, codes };
}

/** One line for each code. It is written by hand, since an object would put codes such as `'404'` first. */
export function formatLock({ version, codes }: Lock): string {
  const quote = (text: string): string => oneLine(JSON.stringify(text));
  const lines = sortedSet(codes.keys()).map((code) => {
    const contract = codes.get(code) ?? {};
    const numbers = NUMBERS.filter((name) => Number.isFinite(contract[name]));
    const lists = LISTS.filter((name) => contract[name]?.length);
    const members = [
      ...numbers.map((name) => `"${name}": ${contract[name]}`),
      ...lists.map((name) => `"${name}": [${sortedSet(contract[name]).map(quote).join(', ')}]`),
    ];
    return `    ${quote(code)}: ${members.length ? `{ ${members.join(', ')} }` : '{}'}`;
  });
  return `{\n  "version": ${version},\n  "codes": {\n${lines.join(',\n')}\n  }\n}\n`;
}

function isContract(entry: unknown): entry is Contract {
  const sound = soundTraits(entry);
  const known: readonly string[] = [...NUMBERS, ...LISTS];
  return !!sound && keysOf(entry).every((key) => known.includes(key) && key in sound);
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
  if ((version !== 1 && version !== 2 && version !== VERSION) || !isPlain(codes))
    return broken('it lacks "version": 2 or the object "codes"');
  const contracts = new Map<string, Contract>();
  for (const code of keysOf(codes)) {
    const entry = read(codes, code);
    if (!isContract(entry)) return broken(`${code} may only have ${MEMBERS}`);
    contracts.set(code, entry);
  }
  return ok({ version, codes: contracts });
}

/** Undefined if there is no such file. */
export function readLock(path: string): Result<Lock | undefined, AnyFault> {
  const text = readText(path, MAX_BYTES);
  return text.isErr() && FILE_NOT_FOUND.is(text.error) ? ok(undefined) : text.andThen((json) => parseLock(json, path));
}

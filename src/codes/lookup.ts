// Every built-in code at once, for the `faultline` command. No entry point imports this, since it bundles them all.

import { UNEXPECTED } from '../bridge/unexpected.ts';
import { MULTIPLE } from '../chain/multiple.ts';
import { ABORTED, MALFORMED, TIMEOUT, VALIDATION_FAILED } from '../fault/built-in.ts';
import type { AnyDefinition } from '../fault/definition.ts';
import * as database from './database/all.ts';
import * as everyday from './everyday.ts';
import * as client from './http/client.ts';
import { httpFault } from './http/http-fault.ts';
import * as server from './http/server.ts';
import * as node from './node/all.ts';
import * as system from './system/all.ts';
import { systemFault } from './system/system-fault.ts';
import { windowsNames } from './windows/names.ts';
import { windowsFault } from './windows/windows-fault.ts';

/** One thing that a number can mean. */
export interface Meaning {
  readonly kind: 'HTTP status' | 'Linux errno' | 'Windows system code' | 'Windows HRESULT';
  readonly definition: AnyDefinition;
}

function exported(): AnyDefinition[] {
  const core = { ABORTED, MALFORMED, MULTIPLE, TIMEOUT, UNEXPECTED, VALIDATION_FAILED };
  return Object.values({ ...core, ...everyday, ...database, ...client, ...server, ...system, ...node });
}

/** Every built-in code, the Windows names included. */
export function builtInCodes(): string[] {
  return [...exported().map(({ code }) => code), ...windowsNames().values()];
}

/** The built-in definition of a code, in any letter case. */
export function builtInNamed(code: string): AnyDefinition | undefined {
  const wanted = code.toUpperCase();
  const [number] = [...windowsNames()].find(([, name]) => name.toUpperCase() === wanted) ?? [];
  return number ? windowsFault(number) : exported().find((definition) => definition.code === wanted);
}

/** Everything that a number can mean. An errno may be negative, as Node reports it on Linux. */
export function meaningsOf(number: number): Meaning[] {
  const candidates: [Meaning['kind'], AnyDefinition | undefined][] = [
    ['HTTP status', httpFault(number)],
    ['Linux errno', systemFault(Math.abs(number))],
    [number > 0 && number <= 0xffff ? 'Windows system code' : 'Windows HRESULT', windowsFault(number)],
  ];
  return candidates.flatMap(([kind, definition]) => (definition ? [{ kind, definition }] : []));
}

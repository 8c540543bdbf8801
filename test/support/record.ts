// What the exits give for a failure, compared with what a release gave.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fromThrown, fullContext, serialize, toError } from 'faultline';
import { statusOf, toProblem } from 'faultline/http';
import { fingerprint, levelOf, toLog } from 'faultline/log';
import { expect } from 'vitest';

// Below this, a client's error has its sockets and timers, which differ from one run to the next.
const LEVELS = 3;

/** The keys of some JSON, as `a b{c d}`. A list has those of its first item, and a hidden value is marked with `!`. */
function keysOf(json, levels = LEVELS) {
  if (json === '[redacted]') return '!';
  if (typeof json !== 'object' || !json || levels === 0) return '';
  if (Array.isArray(json)) return `[${keysOf(json[0], levels)}]`;
  const members = Object.keys(json)
    .sort()
    .map((key) => key + keysOf(json[key], key === 'cause' ? levels : levels - 1));
  return `{${members.join(' ')}}`;
}

function exitsOf(value) {
  const fault = fromThrown(value);
  const caught = fromThrown(value, []);
  const error = toError(fault);
  const [wire, log] = [serialize(value), toLog(value)];
  return {
    code: `${fault.code} ${fault.name ?? '-'} ${statusOf(value)} ${levelOf(value)}`,
    traits: JSON.stringify(fault.traits ?? null),
    traitsWhenCaught: JSON.stringify(caught.traits ?? null),
    fingerprints: `${fingerprint(value)} ${fingerprint(caught)}`,
    problem: JSON.stringify(toProblem(value)),
    context: Object.keys(fullContext(value)).sort().join(' '),
    wire: keysOf(wire),
    log: keysOf(log),
    ...(error !== value && { error: `${error.name} ${keysOf({ ...error })}` }),
  };
}

/**
 * Compares each failure's exits with the record in a file. `RECORD=1` adds the failures that the file lacks, and never
 * changes one: edit that by hand, in a commit that says which wrong result it corrects.
 */
export function expectAsRecorded(file, failures) {
  const recorded = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const found = Object.fromEntries(Object.entries(failures).map(([name, value]) => [name, exitsOf(value)]));
  if (process.env.RECORD) {
    for (const name of Object.keys(found)) recorded[name] ??= found[name];
    writeFileSync(file, `${JSON.stringify(recorded, null, 1)}\n`);
  }
  expect(found).toEqual(Object.fromEntries(Object.keys(found).map((name) => [name, recorded[name]])));
}

// Values as a failed test prints them. A test's output ends up in CI logs, so it is an exit like any other.
import { isFault } from '../fault/fault.ts';
import { isError } from '../fault/inspect.ts';
import { oneLine, toLog } from '../log/to-log.ts';
import type { Json, SerializedFault } from '../receive/wire/format.ts';
import { recordRedactor } from '../redact/index.ts';
import { withoutStrict } from '../secrets/strict.ts';
import { serialize } from '../wire/serialize.ts';

const FRAMES_PER_LINK = 3;

/** A fault that has any value as its context, since the exits take only errors. */
const carrierOf = (value: unknown): object => ({ code: 'VALUE', message: '', context: { value } });

/** A failed test has to say which values differ, so strict mode does not apply. */
export const written = (value: unknown): SerializedFault => withoutStrict(() => toLog(value));

function isLink(json: Json | undefined): json is SerializedFault {
  return typeof json === 'object' && json !== null && '$fault' in json;
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function labelled(label: string, [first, ...rest]: readonly string[]): string[] {
  return [`${label}${first}`, ...rest];
}

function framesOf({ stack = '' }: SerializedFault): string[] {
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
  // A runner takes a line that starts with `at` for the place where the test failed.
  return frames.slice(0, FRAMES_PER_LINK).map((frame) => frame.replace(/^\s+at /, 'from '));
}

function headingOf({ name, code, message }: SerializedFault): string {
  if (!name) return `${code}: ${message}`;
  return code === 'UNEXPECTED' || code === name ? `${name}: ${message}` : `${name} [${code}]: ${message}`;
}

function linesOf(json: Json | undefined): string[] {
  if (Array.isArray(json) && json.some(isLink)) {
    return ['[', ...indented(json.flatMap(linesOf)), ']'];
  }
  if (!isLink(json)) return [String(JSON.stringify(json))];
  const [heading = '', ...furtherLines] = headingOf(json).split(/\r?\n/);
  const context = Object.entries(json.context).flatMap(([key, value]) => labelled(`${key}: `, linesOf(value)));
  const cause = json.cause === undefined ? [] : labelled('caused by ', linesOf(json.cause));
  return [heading, ...indented([...furtherLines.map((line) => `| ${line}`), ...context, ...framesOf(json)]), ...cause];
}

/** Any value as redacted and bounded text. An error comes with its context, its first frames and all its causes. */
export function show(value: unknown): string {
  const json = isFault(value) || isError(value) ? written(value) : written(carrierOf(value)).context.value;
  return linesOf(json).map(oneLine).join('\n  ');
}

/** Text without the secrets of some errors, which a test may quote in what it expects. */
export function withoutSecretsOf(errors: readonly unknown[], text: string): string {
  const redactor = recordRedactor(undefined, false);
  for (const error of errors) redactor.fault(error);
  return redactor.text(text);
}

/** Whether `show` hides a part of the value. If so, the runner's own printer must not see it. */
export function holdsSecrets(value: unknown): boolean {
  const asJson = (redact: boolean): string => JSON.stringify(serialize(carrierOf(value), { redact, stack: false }));
  return asJson(true) !== asJson(false);
}

// Other names for the parts of an error: those of ECS, OpenTelemetry, Datadog, Google Cloud and AWS Lambda.

import { type Fields, hasFields } from '../../fault/fields.ts';
import { put } from '../../fault/inspect.ts';
import { scan } from '../../stack/syntax/scan.ts';
import { headingOf } from './heading.ts';

const STACK_KEYS = ['stack', 'stack_trace', 'stacktrace', 'stackTrace'];
const LAMBDA_KEYS = { errorType: 'name', errorMessage: 'message', trace: 'stackTrace' };

function move(data: Fields, from: string, target: Fields, to: string): void {
  if (!Object.hasOwn(data, from)) return;
  put(target, to, data[from]);
  delete data[from];
}

/** `"error.message"` and its kin become one object. */
function gatherDotted(data: Fields, group: string): void {
  const keys = Object.keys(data).filter((key) => key.startsWith(`${group}.`));
  if (keys.length === 0 || group in data) return;
  const error: Fields = {};
  for (const key of keys) move(data, key, error, key.slice(group.length + 1));
  data[group] = error;
}

function gatherLambdaKeys(data: Fields): void {
  if (typeof data.errorType !== 'string' || typeof data.errorMessage !== 'string' || 'error' in data) return;
  const error: Fields = {};
  for (const [from, to] of Object.entries(LAMBDA_KEYS)) move(data, from, error, to);
  for (const key of [...STACK_KEYS, 'code']) move(data, key, error, key);
  data.error = error;
}

function renameStack(data: Fields): void {
  const key = STACK_KEYS.find((each) => each in data) ?? 'stack';
  const value = data[key];
  const isLines = Array.isArray(value) && value.every((line) => typeof line === 'string');
  const stack = isLines ? value.join('\n') : value;
  if (typeof stack !== 'string') return;
  // A list named `stack` may also be one of technologies.
  if (key === 'stack' && !(isLines && scan(stack).frames.length > 0)) return;
  delete data[key];
  data.stack = stack;
  data.message ??= headingOf(stack).message;
}

/** Rewrites one object of an entry, so that an error in it has a `message`, a `name` and a `stack` of text. */
export function toCommonKeys(data: Fields): void {
  if ('$fault' in data || Array.isArray(data)) return;
  gatherDotted(data, 'error');
  gatherDotted(data, 'exception');
  gatherLambdaKeys(data);
  renameStack(data);
  const { error } = data;
  if (hasFields(error) && 'stack' in error && !('name' in error)) move(error, 'kind', error, 'name');
}

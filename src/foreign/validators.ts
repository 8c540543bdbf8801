// The errors of validators, which hold a list of issues.
import { type Issue, sayIssue, summarise } from '../fault/built-in.ts';
import { type Fields, fieldsOf } from '../fault/fields.ts';
import { pathOf } from '../fault/schema.ts';
import { issueFromAjv } from './ajv.ts';

// Those of Zod and Valibot; of joi; of Ajv.
const LIST_KEYS = ['issues', 'details', 'errors'];
const MAX_ISSUES = 100;

// How yup, Valibot, Zod 3 and joi quote the value that they refused.
const REFUSED_VALUE =
  /,? but (the final value was|received)\b.*|, received ['"].*| with value ".*"(?= (fails|matches))/s;

function isIssue(item: unknown): boolean {
  const { message, path, instancePath, kind } = fieldsOf(item);
  // Valibot gives no path to an issue of the whole input.
  const isPlaced =
    Array.isArray(path) || typeof instancePath === 'string' || kind === 'schema' || kind === 'validation';
  return typeof message === 'string' && isPlaced;
}

/** The list of issues in a validator's error, or in the context that describes one, as the validator made it. */
export function issueListOf(error: Fields): readonly unknown[] | undefined {
  for (const key of LIST_KEYS) {
    const list = error[key];
    if (Array.isArray(list) && isIssue(list[0]) && !(list[0] instanceof Error)) return list;
  }
  return undefined;
}

function toIssue(item: unknown): Issue {
  const { message, path, instancePath } = fieldsOf(item);
  if (typeof instancePath === 'string') return issueFromAjv(item);
  return { path: Array.isArray(path) ? pathOf({ message: '', path }) : [], message: `${message}` };
}

/** The fields that a validator refused, such as `items.0.price`. */
export function refusedFields(error: Fields): string[] | undefined {
  return issueListOf(error)
    ?.slice(0, MAX_ISSUES)
    .map((item) => toIssue(item).path.join('.'));
}

/** Whether it is one of yup's errors, whose `errors` are texts that name their fields. */
export function isFromYup({ inner, errors }: Fields): boolean {
  return Array.isArray(inner) && Array.isArray(errors) && typeof errors[0] === 'string';
}

/** The issues on one line, if the validator's own message is a dump of data or only says that there are some. */
export function sayIssues(error: Fields, message: string): string | undefined {
  if (!/^([[{]|\d+ errors occurred$|validation failed$)/.test(message)) return undefined;
  const list = isFromYup(error) ? error.errors : issueListOf(error);
  return Array.isArray(list) ? summariseIssues(list) : undefined;
}

function summariseIssues(list: readonly unknown[]): string {
  return summarise(list, (item) => {
    const issue = typeof item === 'string' ? { path: [], message: item } : toIssue(item);
    return sayIssue({
      ...issue,
      message: issue.message.slice(0, 1000).replace(REFUSED_VALUE, '').replace(/\s+/g, ' '),
    });
  });
}

/** A bare list of issues on one line. class-validator rejects with one, and Ajv keeps one in `errors`. */
export function sayIssueList(list: unknown): string | undefined {
  if (!Array.isArray(list)) return undefined;
  if (isIssue(list[0])) return summariseIssues(list);
  const { property, children } = fieldsOf(list[0]);
  if (typeof property !== 'string' || !Array.isArray(children)) return undefined;
  return summarise(list, (item) => {
    const { property, constraints } = fieldsOf(item);
    return Object.values(fieldsOf(constraints)).join(', ') || `${property} is not valid`;
  });
}

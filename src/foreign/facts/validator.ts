// The rules that an input broke. Never the paths: a record's keys are data.
import { isPlain } from '../../fault/fault.ts';
import { type Fields, fieldsOf, keysOf } from '../../fault/fields.ts';
import { isFromYup, issueListOf } from '../validators.ts';

const MAX_ISSUES = 100;

// Validators name their rules with much the same words: `too_small`, `min_length`, `string.email`, `isEmail`.
const WORD =
  /^(?:additional|all|alpha|alphanum|alphanumeric|alternatives|and|any|arguments|array|base|base64|big|bigint|boolean|bytes|card|check|const|contains|credit|custom|date|decimal|defined|dependencies|discriminator|divisor|domain|element|email|empty|ends|enum|equal|error|exact|exclusive|file|finite|format|function|greater|guid|hex|hostname|in|includes|instance|int|integer|intersection|invalid|ip|is|iso|items|key|keys|length|less|literal|lowercase|map|match|matches|max|maximum|min|minimum|missing|multiple|nan|negative|never|non|not|null|nullable|number|object|of|one|only|optional|optionality|pattern|picklist|positive|precision|predicate|properties|proto|regex|regexp|required|safe|set|size|small|starts|strict|string|time|timestamp|too|tuple|type|union|unique|unit|unknown|unrecognized|uppercase|uri|url|uuid|value|variant|with|xor)$/;

function known(rule: unknown): string {
  const words = typeof rule === 'string' && rule.length <= 40 ? rule.split(/[._]|(?=[A-Z])/) : [''];
  return words.length <= 4 && words.every((word) => WORD.test(word.toLowerCase())) ? `${rule}` : 'other';
}

/** class-validator rejects with a bare list, and ArkType gives one. */
function bareIssues(list: readonly unknown[]): readonly unknown[] | undefined {
  const { property, children, path, code } = fieldsOf(list[0]);
  const isIssue = (typeof property === 'string' && Array.isArray(children)) || (Array.isArray(path) && !!code);
  return isIssue ? list : undefined;
}

function issuesOf(error: Fields, name?: string): readonly unknown[] | undefined {
  if (Array.isArray(error)) return bareIssues(error);
  const { inner, arkErrors, validation } = error;
  if (Array.isArray(inner) && isFromYup(error)) return inner.length > 0 ? inner : [error];
  // ArkType 2 has a list, and ArkType 3 an object that gives one.
  if (arkErrors) return issueListOf({ issues: fieldsOf(arkErrors).issues ?? arkErrors });
  // Superstruct's error is its first issue.
  if (Array.isArray(error.branch) && Array.isArray(error.path)) return [error];
  // Mongoose has them by path.
  if (name === 'ValidationError' && isPlain(error.errors)) return Object.values(fieldsOf(error.errors));
  // Sequelize.
  if (Array.isArray(error.errors) && fieldsOf(error.errors[0]).validatorKey && !error.sql) return error.errors;
  // Fastify has Ajv's issues under a key of its own.
  return issueListOf(Array.isArray(validation) ? { errors: validation } : error);
}

function rulesOf(issue: unknown): unknown[] {
  const { code, keyword, validatorKey, refinement, type, kind, constraints } = fieldsOf(issue);
  return constraints ? keysOf(constraints) : [keyword ?? validatorKey ?? code ?? refinement ?? type ?? kind];
}

export function validatorFacts(error: Fields, name?: string): Fields | undefined {
  const issues = issuesOf(error, name);
  if (!issues) return undefined;
  const rules = new Set<string>();
  // ArkType's list is of a class whose `slice` does not work.
  for (let index = 0; index < Math.min(issues.length, MAX_ISSUES); index++) {
    for (const rule of rulesOf(issues[index])) if (rule !== undefined) rules.add(known(rule));
  }
  return rules.size > 0 ? { rules: [...rules] } : undefined;
}

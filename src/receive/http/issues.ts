import { type Issue, isIssue } from '../../fault/built-in.ts';
import type { Fields } from '../../fault/fields.ts';
import { read } from '../../fault/inspect.ts';
import { uriPart } from './members.ts';

export function areIssues(value: unknown): value is readonly Issue[] {
  return Array.isArray(value) && value.every(isIssue);
}

/** The issues in a public context. Those of a `MULTIPLE` are its members'. */
export function issuesIn(code: string, { issues, errors }: Fields): readonly Issue[] {
  if (code !== 'MULTIPLE' || !Array.isArray(errors)) return areIssues(issues) ? issues : [];
  return errors.flatMap((member) => read(read(member, 'context'), 'issues')).filter(isIssue);
}

/** A JSON Pointer (RFC 6901) as a URI fragment, the form that RFC 9457 shows. */
export function pointerTo(path: Issue['path']): string {
  return `#${path.map((key) => `/${uriPart(`${key}`.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('')}`;
}

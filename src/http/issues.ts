import { type Issue, isIssue } from '../fault/built-in.ts';
import { uriPart } from './members.ts';

export function areIssues(value: unknown): value is readonly Issue[] {
  return Array.isArray(value) && value.every(isIssue);
}

/** A JSON Pointer (RFC 6901) as a URI fragment, the form that RFC 9457 shows. */
export function pointerTo(path: Issue['path']): string {
  return `#${path.map((key) => `/${uriPart(`${key}`.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('')}`;
}

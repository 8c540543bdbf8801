// Parts of messages. Each is empty when its value is absent.
import { read } from '../fault/inspect.ts';
import { describeType } from './describe-type.ts';
import { formatList } from './format-list.ts';

/** Callers in JavaScript pass `this` for a scope, or a class for what they expected. Neither has a useful text. */
export function said(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return `${value}`;
  const name = typeof value === 'function' && read(value, 'name');
  return name && typeof name === 'string' ? name : describeType(value);
}

export function part(before: string, value: string | number | undefined, after = ''): string {
  return value === undefined || value === '' ? '' : `${before}${value}${after}`;
}

export function quoted(value: string | undefined): string {
  return value === undefined ? '' : ` "${value}"`;
}

export function choices(before: string, items: string | readonly string[] = []): string {
  return part(before, formatList([items].flat(), 'or'));
}

/** What was expected and what came. An `actual` that is there and undefined is what came. */
export function got(context: { expected?: string | readonly string[] | undefined; actual?: unknown }): string {
  const details = [
    choices('expected ', [context.expected ?? []].flat().map(said)),
    'actual' in context && `got ${describeType(context.actual)}`,
  ];
  return part(': ', details.filter(Boolean).join(', '));
}

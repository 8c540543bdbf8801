// Parts of messages. Each is empty when its value is absent.
import { describeType } from './describe-type.ts';
import { formatList } from './format-list.ts';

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
    choices('expected ', context.expected),
    'actual' in context && `got ${describeType(context.actual)}`,
  ];
  return part(': ', details.filter(Boolean).join(', '));
}

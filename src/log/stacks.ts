import { read } from '../fault/inspect.ts';
import { sayValue } from '../foreign/message.ts';
import type { LoggedFault } from './to-log.ts';

function stackOf(link: unknown): string {
  const message = read(link, 'message');
  if (read(link, '$fault') !== 1 || typeof message !== 'string') return sayValue(link);
  const stack = `${read(link, 'stack') ?? ''}`;
  if (stack !== '' && stack.includes(message)) return stack;
  const heading = `${read(link, 'type')}: ${message}`;
  return stack ? `${heading}\n${stack}` : heading;
}

/** What `fullStack` gives, for a chain that is redacted and bounded already. */
export function stacksOf(entry: LoggedFault): string {
  const stacks: string[] = [];
  for (let link: unknown = entry; link !== undefined; link = read(link, 'cause')) stacks.push(stackOf(link));
  return stacks.join('\nCaused by: ');
}

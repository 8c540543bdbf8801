import { read, tagOf } from '../fault/inspect.ts';

/** One line in place of a socket, stream, request or response, whose insides are vast and full of credentials. */
export function summaryOf(value: object): string | undefined {
  const tag = tagOf(value);
  const live =
    typeof (read(value, 'emit') ?? read(value, 'pipe') ?? read(read(value, 'raw'), 'pipe')) === 'function' ||
    /Request$|Response$|Stream$|Socket$|^Promise$|^Weak|^Blob$|^File$|^FormData$/.test(tag);
  if (!live) return undefined;
  const details = ['method', 'status', 'statusCode', 'url', 'path'].map((key) => read(value, key));
  const said = details.filter((detail) => detail && /string|number/.test(typeof detail));
  return [`[${read(read(value, 'constructor'), 'name') ?? tag}]`, ...said].join(' ');
}

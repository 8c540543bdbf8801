// What an adapter's log says of the request.
import { isStrict } from '../redact/index.ts';

/** Each part is the client's to choose, but for `route`. */
export interface Requested {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  /** The pattern of the route that matched, such as `/users/:id`. */
  readonly route?: string | undefined;
}

const METHOD = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|QUERY|CONNECT|TRACE)$/;

/** Without the query, which may hold anything. */
function pathOf(url: string | undefined): string | undefined {
  return url?.replace(/^\w+:\/\/[^/]*|[?#].*/gs, '');
}

export function loggedRequest({ method, url, route }: Requested): Record<'method' | 'path', string | undefined> {
  if (!isStrict()) return { method, path: pathOf(url) };
  return { method: METHOD.exec(method ?? '')?.[0], path: route };
}

/** A program may give the request's address as a problem's `instance`. Strict mode logs only an id. */
export function loggedInstance(instance: string | undefined): string | undefined {
  return !isStrict() || /^[\w:.-]{1,100}$/.test(instance ?? '') ? instance : undefined;
}

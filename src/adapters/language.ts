import { read, safely } from '../fault/inspect.ts';

function headerIn(headers: unknown): unknown {
  const get = read(headers, 'get');
  return typeof get === 'function'
    ? safely(() => get.call(headers, 'accept-language'))
    : read(headers, 'accept-language');
}

/** The `Accept-Language` of the request in a resolver's context, under the keys where servers and their manuals put it. */
export function acceptLanguageIn(context: unknown): string | undefined {
  const requests = [
    read(context, 'request'),
    read(context, 'req'),
    read(context, 'requestInfo'),
    read(read(context, 'http'), 'req'),
    context,
  ];
  return requests.map((request) => headerIn(read(request, 'headers'))).find((header) => typeof header === 'string');
}

// What middleware and the handler have set on Hono's context so far.
//
// Before 4.8, reading `c.res` makes a placeholder, "404 Not Found" as text/plain, which knows nothing of what `c.header`
// was given. `c.body` has both, the placeholder's content type included.

import type { Context } from 'hono';

function hasPlaceholder(c: Context): boolean {
  return !c.finalized && c.res.status === 404;
}

/** A response without a body that has the status and the headers. */
export function responseSoFar(c: Context): Response {
  const response = c.body(null);
  const type = response.headers.get('content-type');
  if (type && hasPlaceholder(c) && c.res.headers.get('content-type') === type) response.headers.delete('content-type');
  return response;
}

/**
 * The headers of `c.res`, complete and open to change. Hono copies these over those of the response that an error handler
 * returns, so a header has to be changed here.
 */
export function responseHeaders(c: Context): Headers {
  // A response from `fetch` or `Response.redirect` has headers that cannot be changed. Hono carries them over.
  if (c.finalized) c.res = new Response(null);
  const { headers } = c.res;
  if (!hasPlaceholder(c)) return headers;

  const all = c.body(null).headers;
  all.forEach((text, name) => {
    if (name !== 'set-cookie') headers.set(name, text);
    else if (!headers.getSetCookie().includes(text)) headers.append(name, text);
  });
  return headers;
}

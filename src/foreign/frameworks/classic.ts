// The errors of Express, Koa, hapi, Fastify and Hono, and of their middleware.
import { read } from '../../fault/inspect.ts';
import { issueFromAjv } from '../ajv.ts';
import { type Reading, readPath } from './reading.ts';

const JWT_CODES: readonly unknown[] = [
  'credentials_bad_scheme',
  'credentials_bad_format',
  'credentials_required',
  'invalid_token',
  'revoked_token',
];

export function readClassic(error: unknown): Reading | undefined {
  const name = read(error, 'name');
  const message = read(error, 'message');
  const headers = read(error, 'headers');
  const status = read(error, 'statusCode') ?? read(error, 'status');

  // Wreck, hapi's client, reports an upstream's reply as a Boom too.
  if (read(error, 'isBoom') === true && !readPath(error, 'data', 'isResponseError')) {
    return { status: readPath(error, 'output', 'statusCode'), message, headers: readPath(error, 'output', 'headers') };
  }
  // http-errors, which Express, its body parsers and Koa use.
  const expose = read(error, 'expose');
  if (typeof expose === 'boolean') return { status, message: expose && message, headers };
  // Hono's HTTPException.
  if (typeof read(error, 'getResponse') === 'function') {
    return { status, message, headers: readPath(error, 'res', 'headers') };
  }
  if (name === 'FastifyError' || typeof read(error, 'validationContext') === 'string') {
    const found = read(error, 'validation');
    return { status, message, headers, issues: Array.isArray(found) ? () => found.map(issueFromAjv) : undefined };
  }
  // express-jwt. Its message can name the audience or the issuer that the server expects.
  if (name === 'UnauthorizedError' && status === 401 && read(error, 'inner')) {
    return JWT_CODES.includes(read(error, 'code')) ? { status, headers: { 'www-authenticate': 'Bearer' } } : undefined;
  }
  // Routers mark a path that cannot be decoded in this way, and early Fastify 5 a body that cannot be parsed.
  const isBadPath = name === 'URIError' && status === 400;
  const isBadBody = name === 'SyntaxError' && read(error, 'statusCode') === 400;
  return isBadPath || isBadBody ? { status, message } : undefined;
}

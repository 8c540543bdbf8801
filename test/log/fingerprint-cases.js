// Failures whose fingerprints are stored in fixtures/fingerprints-v1.json. Add cases; never change one.
import { readFileSync } from 'node:fs';

const errorWith = (fields, message = 'It failed', Class = Error) => Object.assign(new Class(message), fields);
const hiding = (error, key, value) => Object.defineProperty(error, key, { value });

function thrownBy(body) {
  try {
    body();
  } catch (thrown) {
    return thrown;
  }
}

class CodedError extends Error {
  code = 'E_CODED';
}
class NamedError extends Error {
  name = 'NamedError';
}

/** Each failure as it is thrown, and inside the `UNEXPECTED` that `attempt` makes of it. */
export async function casesFor({ annotate, defineFault, fromThrown, MULTIPLE, TIMEOUT, toError }, { fromResponse }) {
  const NO_USER = defineFault('NO_USER', { message: 'No user {id}', status: 404 });
  const reset = errorWith({ code: 'ECONNRESET' }, 'read ECONNRESET');
  const socket = errorWith({ code: 'UND_ERR_SOCKET', name: 'SocketError' }, 'other side closed');
  const reply = async (status, body, expected) => (await fromResponse(Response.json(body, { status }), expected)).error;
  const failures = {
    fault: NO_USER({ id: 7 }),
    'fault with a cause': NO_USER({ id: 7 }, { cause: reset }),
    'thrown fault': toError(TIMEOUT({ ms: 5 })),
    'several faults': MULTIPLE({ errors: [NO_USER({ id: 7 }), TIMEOUT()] }),
    annotated: annotate(new Error('Disk full'), { message: 'Saving' }),
    text: 'No row 7',
    object: { reason: 'x' },
    bug: new TypeError("Cannot read properties of undefined (reading 'id')"),
    'system error': thrownBy(() => readFileSync('no-such-file')),
    'error that quotes its password': errorWith({ password: 'letmein' }, 'Login with letmein failed'),
    'class with a name': new NamedError('Order 7 is locked'),
    'class with a code and no name': new CodedError('Order 7 is locked'),
    'the same, recognised': fromThrown(new CodedError('Locked'), defineFault('E_CODED', { message: 'x', status: 409 })),
    'error with a toJSON': errorWith({ id: 7, toJSON: () => ({}) }),
    'error with a status': errorWith({ status: 404 }, 'No user 7'),
    abort: new DOMException('This operation was aborted', 'AbortError'),
    'fetch failed': new TypeError('fetch failed', { cause: reset }),
    terminated: new TypeError('terminated', { cause: socket }),
    'error under originalError': hiding(new NamedError('It failed'), 'originalError', new Error('x', { cause: reset })),
    'error under parent': errorWith({ parent: reset, original: reset }),
    'empty cause': new NamedError('This operation was aborted.', { cause: {} }),
    'status in words': errorWith({ response: { status: 422, headers: {} } }, 'Unprocessable Entity'),
    'fields in words': errorWith({ inner: [], errors: ['age is required', 'name is required'] }, '2 errors occurred'),
    aggregate: new AggregateError([reset, socket], 'All promises were rejected'),
    suppressed: errorWith(
      { name: 'SuppressedError', error: reset, suppressed: socket },
      'An error was suppressed during disposal.',
    ),
    statement: errorWith(
      { code: 'ER_DUP_ENTRY' },
      "insert into `users` (`name`) values ('ann') - Duplicate entry 'ann'",
    ),
    problem: await reply(403, { title: 'No credit', detail: 'The balance is 30' }),
    'body with a reason': await reply(400, { error: { message: 'Quantity must be positive' } }),
    'the same, unexpected': await reply(400, { message: 'Quantity must be positive' }, []),
    'problem with a list': await reply(422, { title: 'Invalid', detail: [{ msg: 'Field required' }] }),
  };
  const caught = Object.entries(failures).map(([name, value]) => [`${name}, caught`, fromThrown(value, [])]);
  return { ...failures, ...Object.fromEntries(caught) };
}

import { fields } from '../fault/context-rules.ts';
import { defineFault } from '../fault/define.ts';
import { part } from './phrase.ts';

/**
 * What was asked for does not exist. It is also the definition of HTTP status 404.
 * @example
 * return err(NOT_FOUND({ resource: 'Order', id: 7 }));
 */
export const NOT_FOUND = /* @__PURE__ */ defineFault('NOT_FOUND', {
  message: ({ resource, id }) => `${subject(resource, id)} was not found`,
  context: /* @__PURE__ */ fields({ resource: 'string?', id: 'string|number?' }),
  title: 'Not Found',
  public: ['resource', 'id'],
  status: 404,
  level: 'warn',
  retryable: false,
});

/**
 * The change does not fit the present state. It is also the definition of HTTP status 409.
 * @example
 * return err(CONFLICT({ resource: 'Order', id: 7, reason: 'it has been shipped' }));
 */
export const CONFLICT = /* @__PURE__ */ defineFault('CONFLICT', {
  message: ({ resource, id, reason }) =>
    `${subject(resource, id)} is in conflict with the request${part(': ', reason)}`,
  context: /* @__PURE__ */ fields({ resource: 'string?', id: 'string|number?', reason: 'string?' }),
  title: 'Conflict',
  public: ['resource', 'id', 'reason'],
  status: 409,
  level: 'warn',
  retryable: false,
});

/**
 * A condition that the caller set does not hold. It is also the definition of HTTP status 412.
 * @example
 * return err(PRECONDITION_FAILED({ condition: 'If-Match' }));
 */
export const PRECONDITION_FAILED = /* @__PURE__ */ defineFault('PRECONDITION_FAILED', {
  message: ({ condition }) => `A precondition does not hold${part(': ', condition)}`,
  context: /* @__PURE__ */ fields({ condition: 'string?' }),
  title: 'Precondition Failed',
  public: ['condition'],
  status: 412,
  level: 'warn',
  retryable: false,
});

/**
 * There is no capacity for the work just now. `retryAfter` is in seconds.
 * @example
 * return err(BUSY({ resource: 'The export queue', retryAfter: 5 }));
 */
export const BUSY = /* @__PURE__ */ defineFault('BUSY', {
  message: ({ resource = 'The service', retryAfter }) =>
    `${resource} is busy${part('; try again in ', retryAfter, ' s')}`,
  context: /* @__PURE__ */ fields({ resource: 'string?', retryAfter: 'number?' }),
  title: 'Busy',
  public: ['retryAfter'],
  status: 503,
  level: 'warn',
  retryable: true,
});

function subject(resource: string | undefined, id: string | number | undefined): string {
  return `${resource ?? (id === undefined ? 'The resource' : 'Resource')}${part(' ', id)}`;
}

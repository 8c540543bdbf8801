import { fields } from './context-rules.ts';
import { defineFault } from './define.ts';

/**
 * Another service cannot be reached, or the connection to it broke. Where it is expected, it stands for a refused or lost
 * connection, such as a `fetch` that fails.
 * @example
 * return err(CONNECTION_FAILED({ target: 'payments' }, { cause }));
 */
export const CONNECTION_FAILED = /* @__PURE__ */ defineFault('CONNECTION_FAILED', {
  message: ({ target }) => `The connection${target ? ` to ${target}` : ''} failed`,
  context: /* @__PURE__ */ fields({ target: 'string?' }),
  title: 'Connection Failed',
  status: 503,
  level: 'error',
  retryable: true,
});

import { fields } from '../fault/context-rules.ts';
import { defineFault } from '../fault/define.ts';
import { part } from './phrase.ts';

export { CONNECTION_FAILED } from '../fault/connection-failed.ts';

/**
 * Reading or writing failed.
 * @example
 * return err(IO_FAILED({ operation: 'write', path }, { cause }));
 */
export const IO_FAILED = /* @__PURE__ */ defineFault('IO_FAILED', {
  message: ({ operation, path }) => `I/O failed${part(' in ', operation)}${part(' at ', path)}`,
  context: /* @__PURE__ */ fields({ operation: 'string?', path: 'string?' }),
  title: 'I/O Failed',
  status: 500,
  level: 'error',
  retryable: false,
});

/**
 * The database refused or failed. `kind` says how.
 * @example
 * return err(DATABASE_FAILED({ kind: 'deadlock', operation: 'saveOrder' }, { cause }));
 */
export const DATABASE_FAILED = /* @__PURE__ */ defineFault('DATABASE_FAILED', {
  message: ({ kind, operation }) => `The database failed${part(' in ', operation)}${part(' (', kind, ')')}`,
  context: /* @__PURE__ */ fields({
    kind: [
      'connection',
      'timeout',
      'query',
      'constraint',
      'duplicate',
      'validation',
      'cast',
      'deadlock',
      'transaction',
      'migration',
    ],
    operation: 'string?',
  }),
  title: 'Database Failed',
  status: 500,
  level: 'error',
  retryable: false,
});

/**
 * The program cannot go on. Making the fault does not end the process.
 * @example
 * return err(FATAL({ reason: 'the journal is corrupt' }));
 */
export const FATAL = /* @__PURE__ */ defineFault('FATAL', {
  message: ({ reason }) => `The program cannot go on${part(': ', reason)}`,
  context: /* @__PURE__ */ fields({ reason: 'string?' }),
  title: 'Fatal',
  status: 500,
  exitCode: 1,
  level: 'fatal',
  retryable: false,
});

import { fields } from '../fault/context-rules.ts';
import { defineFault } from '../fault/define.ts';
import { part } from './phrase.ts';

/**
 * There is no file at `path`. An HTTP client does not see the path.
 * @example
 * return err(FILE_NOT_FOUND({ path: 'app.json' }));
 */
export const FILE_NOT_FOUND = /* @__PURE__ */ defineFault('FILE_NOT_FOUND', {
  message: 'There is no file at {path}',
  context: /* @__PURE__ */ fields({ path: 'string' }),
  title: 'File Not Found',
  hint: 'Check the path. A relative one starts at the working directory.',
  publicMessage: 'The file was not found',
  status: 404,
  level: 'error',
  retryable: false,
});

/**
 * The file is there, but cannot be read or understood.
 * @example
 * return err(FILE_UNLOADABLE({ path: 'app.yaml', line: 3, reason: 'port must be a number' }));
 */
export const FILE_UNLOADABLE = /* @__PURE__ */ defineFault('FILE_UNLOADABLE', {
  message: ({ path, line, reason }) => `Cannot load ${path}${part(':', line)}${part(': ', reason)}`,
  context: /* @__PURE__ */ fields({ path: 'string', line: 'number?', reason: 'string?' }),
  title: 'File Unloadable',
  status: 500,
  level: 'error',
  retryable: false,
});

/**
 * There is no directory at `path`. An HTTP client does not see the path.
 * @example
 * return err(DIRECTORY_NOT_FOUND({ path: 'templates' }));
 */
export const DIRECTORY_NOT_FOUND = /* @__PURE__ */ defineFault('DIRECTORY_NOT_FOUND', {
  message: 'There is no directory at {path}',
  context: /* @__PURE__ */ fields({ path: 'string' }),
  title: 'Directory Not Found',
  hint: 'Check the path. A relative one starts at the working directory.',
  publicMessage: 'The directory was not found',
  status: 404,
  level: 'error',
  retryable: false,
});

/**
 * The directory is there, but cannot be listed or does not hold what it should.
 * @example
 * return err(DIRECTORY_UNLOADABLE({ path: 'plugins', reason: 'it has no index' }));
 */
export const DIRECTORY_UNLOADABLE = /* @__PURE__ */ defineFault('DIRECTORY_UNLOADABLE', {
  message: ({ path, reason }) => `Cannot load the directory ${path}${part(': ', reason)}`,
  context: /* @__PURE__ */ fields({ path: 'string', reason: 'string?' }),
  title: 'Directory Unloadable',
  status: 500,
  level: 'error',
  retryable: false,
});

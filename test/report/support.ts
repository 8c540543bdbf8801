import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { render } from 'faultline/report';
import { onTestFinished } from 'vitest';

/** `render`, with nothing left to the environment. */
export const show = (value, options = {}) =>
  render(value, { color: false, ascii: false, stream: {}, ...options, frames: { root: '/app', ...options.frames } });

/** Gives an error the frames of a program in /app. */
export function withFrames(error, ...frames) {
  return Object.assign(error, { stack: [`${error}`, ...frames.map((frame) => `    at ${frame}`)].join('\n') });
}

export const bare = (message, options?) => withFrames(new Error(message, options));

export const served = () =>
  withFrames(
    new TypeError('no user'),
    'load (/app/src/users.js:3:9)',
    'handle (/app/node_modules/.pnpm/express@5.0.0/node_modules/express/lib/layer.js:95:5)',
    'next (/app/node_modules/router/index.js:12:1)',
    'process.processTicksAndRejections (node:internal/process/task_queues:95:5)',
    'async new Shop (file:///app/src/my%20shop.js:20:11)',
  );

/** A folder with these files, which goes when the test ends. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'faultline-report-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const lines = (...each) => each.join('\n');

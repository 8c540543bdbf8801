import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createConsumer } from '../../test/support/consumer.ts';

const PACKAGES = ['eslint', 'typescript-eslint', 'typescript', 'neverthrow6', '@types/express', 'fastify', 'hono'];

/** The project in fixtures/, with the linter and the compiler that `home` has. */
export function createProject(home) {
  const consumer = createConsumer(home, PACKAGES, 'fixtures');
  const read = (file) => readFileSync(join(consumer.root, file), 'utf8');
  const eslint = (...args) => consumer.node(['node_modules/eslint/bin/eslint.js', ...args]);
  async function lint(...args) {
    const { status, stdout, output } = await eslint('--format=json', ...args);
    if (status > 1) throw new Error(output);
    return JSON.parse(stdout);
  }
  const versionOf = (name) => JSON.parse(read(`node_modules/${name}/package.json`)).version;
  return { ...consumer, read, eslint, lint, versionOf };
}

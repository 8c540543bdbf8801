// Runs the install lines of the README and the guide, as they are written, in each package manager.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CHECKOUT, createSandbox, MANAGERS } from './sandbox.ts';

const { repository, newProject, remove } = createSandbox();
afterAll(remove);

const pageOf = (file) => readFileSync(join(CHECKOUT, file), 'utf8').replaceAll('<repository URL>', repository);
const linesOf = (file) => /^```sh\n(.*?)\n```/ms.exec(pageOf(file))[1].split('\n');

const README = linesOf('README.md');
const PACK = README.slice(0, -1);
const { version } = JSON.parse(pageOf('package.json'));
const TARBALL = `faultline-${version}.tgz`;

// A build takes long, so each npm makes one tarball. pnpm and Bun get that of npm 11.
const tarballs = {};
async function pack(npm) {
  const project = newProject(npm);
  for (const line of PACK) await project.run(line);
  return join(project.folder, TARBALL);
}

async function follow(lines, manager) {
  const { npm, add } = MANAGERS[manager];
  tarballs[npm] ??= pack(npm);
  const project = newProject(npm);
  cpSync(await tarballs[npm], join(project.folder, TARBALL));
  for (const line of lines.filter((each) => !PACK.includes(each))) await project.run(line.replace(/^npm install/, add));
  return project;
}

async function expectWorking({ run }) {
  const use = "console.log(f.err(f.defineFault('GONE', 'Gone')()).error.code)";
  expect(await run(`node --input-type=module -e "import * as f from 'faultline'; ${use}"`)).toBe('GONE\n');
  expect(await run(`node --input-type=commonjs -e "const f = require('faultline'); ${use}"`)).toBe('GONE\n');
}

describe.concurrent.each(Object.keys(MANAGERS))('%s', (manager) => {
  test("follows the README's lines", async () => {
    await expectWorking(await follow(['npm init -y', ...README], manager));
  });

  test("follows the guide's lines", async () => {
    const lines = linesOf('docs/guide.md');
    expect(lines.join('\n')).toContain(PACK.join('\n'));
    const flag = manager === 'pnpm' ? /pnpm needs `(.*?)` to install tsx/.exec(pageOf('docs/guide.md'))[1] : '';
    const project = await follow(
      lines.map((line) => line.replace(' tsx ', ` ${flag} tsx `)),
      manager,
    );
    await expectWorking(project);
    await project.run(`echo "import { route } from 'faultline/hono'; console.log(route.name);" > main.ts`);
    expect(await project.run('npx tsc && npx tsx main.ts')).toBe('route\n');
  });
});

test.concurrent("npm 12 follows the README's line for a git URL", async () => {
  const project = newProject('npm-12');
  await project.run(`npm init -y && ${/`(npm install [^`]*git\+[^`]*)`/.exec(pageOf('README.md'))[1]}`);
  await expectWorking(project);
});

test.concurrent('npm installs it beside Hono 5 and GraphQL 17', async () => {
  const { run } = await follow(['npm init -y', 'npm install hono@5 graphql@17', ...README], 'npm 12');
  // npm may get round a peer range by replacing the peer, so look at what is there.
  const { dependencies } = JSON.parse(await run('npm ls --json'));
  expect(dependencies).toMatchObject({
    hono: { version: expect.stringMatching(/^5\./) },
    graphql: { version: expect.stringMatching(/^17\./) },
    faultline: { version },
  });
  await run(`node --input-type=module -e "import 'faultline/hono'; import 'faultline/graphql';"`);
});

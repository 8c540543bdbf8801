import { exec, execFile, execFileSync, execSync } from 'node:child_process';
import { promisify } from 'node:util';
import { execa } from 'execa';
import { credential, personal } from '../support/case.ts';
import { answering } from '../support/servers.ts';
import { alphanumeric, chosen, hex } from '../support/values.ts';
import { workspace } from '../support/workspace.ts';

const shell = promisify(exec);
const program = promisify(execFile);

export const processes = [
  credential('curl: token in a header', alphanumeric('gitlab', 20), 'returned error: 401', async (token) => {
    const url = await answering(401, { message: '401 Unauthorized' });
    await shell(`curl -fsS -H "PRIVATE-TOKEN: ${['glpat', token].join('-')}" ${url}/api/v4/projects`, workspace());
  }),
  credential(
    'curl: user and password, by execa',
    chosen('deploy', 'Heron', 55),
    'returned error: 403',
    async (password) => {
      const url = await answering(403, 'Forbidden');
      const options = { ...workspace({ 'app.tgz': '' }), extendEnv: false };
      await execa('curl', ['-fsS', '-u', `ci:${password}`, '-T', 'app.tgz', `${url}/releases/`], options);
    },
  ),
  credential('git: token in a clone URL', alphanumeric('github', 36), 'not found', async (token) => {
    const url = (await answering(404, 'Repository not found.')).replace(
      '//',
      `//x-access-token:${['ghs', token].join('_')}@`,
    );
    await program('git', ['clone', `${url}/shop/api.git`], workspace());
  }),
  credential('openssl: passphrase, file missing', chosen('correct', '-llama-', 'stapler'), 'No such file', (phrase) => {
    const words = ['pkcs12', '-in', 'client.p12', '-nodes', '-passin', `pass:${phrase}`];
    execFileSync('openssl', words, { ...workspace(), stdio: 'pipe' });
  }),
  credential('sh: password set for a missing script', chosen('N1ghtly', 'Dump', 88), 'not found', (password) => {
    execSync(`PGPASSWORD=${password} ./backup.sh shop`, { ...workspace(), stdio: 'pipe' });
  }),
  credential('spawn: program not installed', chosen('maria', 'Rocks', 2021), 'ENOENT', async (password) => {
    await program('./bin/mysqldump', ['-u', 'backup', `-p${password}`, 'shop'], workspace());
  }),
  credential('node: script fails, given a key', hex('algolia', 32), 'Cannot find module', async (key) => {
    const options = { ...workspace({ 'reindex.cjs': "require('./settings.json');" }), extendEnv: false };
    await execa(process.execPath, ['reindex.cjs', '--index', 'products', '--admin-key', key], options);
  }),
  personal('git: author without an e-mail', 'Fenella Drummond-Achebe', 'matches no existing author', async (author) => {
    const options = workspace();
    await program('git', ['init', '-q'], options);
    const identity = ['-c', 'user.name=cms', '-c', 'user.email=cms@shop.example'];
    await program('git', [...identity, 'commit', '--allow-empty', '-m', 'Edit page', '--author', author], options);
  }),
  personal(
    'sh: apostrophe in a name',
    "Siobhan O'Halloran",
    /Unterminated quoted string|unexpected EOF/,
    async (name) => {
      await shell(`echo 'Certificate for ${name}' > title.txt`, workspace());
    },
  ),
  personal('curl: phone in a form', '+27825550937', 'returned error: 500', async (phone) => {
    const url = await answering(500, 'Internal Server Error');
    await program('curl', ['-fsS', '--data-urlencode', `to=${phone}`, '-d', 'text=Shipped', `${url}/sms`], workspace());
  }),
];

// A Postgres and a MariaDB of the tests' own, on loopback, in folders that are removed afterwards.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { vi } from 'vitest';

const host = '127.0.0.1';
// Neither server runs as root.
const NOBODY = 65534;
const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
const DEBIAN_POSTGRES = '/usr/lib/postgresql';

async function freePort() {
  const server = createServer().listen(0, host);
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

async function start(commands, isUp, signal) {
  const cwd = mkdtempSync(join(tmpdir(), 'faultline-db-'));
  if (user.uid) chownSync(cwd, NOBODY, NOBODY);
  const port = await freePort();
  const [[prepare, ...words], [serve, ...args]] = commands(join(cwd, 'data'), port);
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).slice(-1) : [];
  const PATH = [...versions.map((version) => `${DEBIAN_POSTGRES}/${version}/bin`), '/usr/sbin', process.env.PATH].join(
    ':',
  );
  const options = { ...user, cwd, env: { PATH }, stdio: 'ignore' };
  execFileSync(prepare, words, options);
  const server = spawn(serve, args, options);
  const ended = once(server, 'exit');
  const stop = async () => {
    server.kill(signal);
    await ended;
    rmSync(cwd, { recursive: true });
  };
  try {
    return { settings: await vi.waitFor(() => isUp(port), { timeout: 120_000, interval: 200 }), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export const startPostgres = () =>
  start(
    (data, port) => [
      ['initdb', '--no-sync', '--auth=trust', '--username=app', '--no-locale', '--encoding=UTF8', data],
      ['postgres', '-D', data, '-h', host, '-p', `${port}`, '-k', data, '-F', '-c', 'deadlock_timeout=100'],
    ],
    async (port) => {
      const settings = { host, port, user: 'app', database: 'postgres' };
      const client = new pg.Client(settings);
      await client.connect();
      await client.end();
      return settings;
    },
    'SIGINT',
  );

export const startMariadb = () =>
  start(
    (data, port) => [
      ['mariadb-install-db', '--no-defaults', `--datadir=${data}`, '--auth-root-authentication-method=normal'],
      [
        'mariadbd',
        '--no-defaults',
        `--datadir=${data}`,
        `--bind-address=${host}`,
        `--port=${port}`,
        `--socket=${data}/socket`,
      ],
    ],
    async (port) => {
      const settings = { host, port, user: 'root', database: 'test' };
      await (await mysql.createConnection(settings)).end();
      return settings;
    },
    'SIGKILL',
  );

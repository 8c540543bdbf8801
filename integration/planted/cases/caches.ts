import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { credential, personal } from '../support/case.ts';
import { afterCase } from '../support/cleanup.ts';
import { redisRefusing } from '../support/protocols.ts';
import { host } from '../support/servers.ts';
import { alphanumeric, base64 } from '../support/values.ts';

async function ioredis(errors: Record<string, string>, options: { password?: string } = {}) {
  const port = await redisRefusing(errors);
  const redis = new Redis({ host, port, enableReadyCheck: false, retryStrategy: () => null, ...options });
  afterCase(() => redis.disconnect());
  return redis.on('error', () => {});
}

export const caches = [
  credential('ioredis: wrong password', alphanumeric('redis', 32), 'WRONGPASS', async (password) => {
    const redis = await ioredis(
      { AUTH: 'WRONGPASS invalid username-password pair or user is disabled.' },
      { password },
    );
    await redis.get('rates');
  }),
  credential('ioredis: session saved to a replica', alphanumeric('sid', 32), 'READONLY', async (sid) => {
    const redis = await ioredis({ SET: "READONLY You can't write against a read only replica." });
    await redis.set(`sess:${sid}`, JSON.stringify({ userId: 4821 }), 'EX', 86400);
  }),
  credential('redis: Azure connection string given as a URL', base64('azure', 32), 'Invalid URL', (key) => {
    createClient({ url: `${host}:6380,password=${key},ssl=True,abortConnect=False` });
  }),
  personal(
    'ioredis: job queued with no memory left',
    'd.mbeki-laurent@wavepost.fr',
    'OOM command not allowed',
    async (to) => {
      const redis = await ioredis({ LPUSH: "OOM command not allowed when used memory > 'maxmemory'." });
      await redis.lpush('queue:mail', JSON.stringify({ template: 'welcome', to }));
    },
  ),
];

import { createHash, createPrivateKey } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { Metadata } from '@grpc/grpc-js';
import { OAuth2Client } from 'google-auth-library';
import { jwtVerify, SignJWT } from 'jose';
import { ClientCredentials } from 'simple-oauth2';
import { credential, personal, status } from '../support/case.ts';
import { answering } from '../support/servers.ts';
import { alphanumeric, base64, bytes, chosen } from '../support/values.ts';

function ed25519Pem(seed: string) {
  const key = Buffer.concat([Buffer.from('302e020100300506032b657004220420', 'hex'), Buffer.from(seed, 'base64')]);
  return createPrivateKey({ key, format: 'der', type: 'pkcs8' }).export({ format: 'pem', type: 'pkcs8' });
}

// The seed's last 30 bytes, which end the PEM body as they are.
const keyTail = base64('signing key', 30);

export const auth = [
  credential(
    'google-auth-library: revoked refresh token',
    alphanumeric('refresh', 98),
    'invalid_grant',
    async (token) => {
      const url = await answering(400, {
        error: 'invalid_grant',
        error_description: 'Token has been expired or revoked.',
      });
      const client = new OAuth2Client({ clientId: 'shop', clientSecret: 'local', endpoints: { oauth2TokenUrl: url } });
      client.setCredentials({ refresh_token: `1//0${token}` });
      await client.getAccessToken();
    },
  ),
  credential(
    'simple-oauth2: wrong client secret',
    alphanumeric('client', 48),
    status(401, 'invalid_client'),
    async (secret) => {
      const tokenHost = await answering(401, { error: 'invalid_client' });
      await new ClientCredentials({ client: { id: 'billing', secret }, auth: { tokenHost } }).getToken({
        scope: 'read',
      });
    },
  ),
  credential('grpc: token with its line end', alphanumeric('grpc', 43), 'illegal characters', (token) => {
    new Metadata().set('authorization', `Bearer ${token}\n`);
  }),
  credential('crypto: passcode sent as a number', chosen(8305, 1947, 26), 'must be of type string', (passcode) => {
    createHash('sha256').update(JSON.parse(`{"passcode":${passcode}}`).passcode);
  }),
  credential('fs: private key given for its path', keyTail, /ENOENT|no such file/, async (tail) => {
    const seed = Buffer.concat([bytes('seed', 2), Buffer.from(tail, 'base64')]).toString('base64');
    await readFile(ed25519Pem(seed));
  }),
  personal('jose: expired ID token', 'Annelies Verstraeten', /timestamp check failed|ERR_JWT_EXPIRED/, async (name) => {
    const key = bytes('jose', 32);
    const token = new SignJWT({ sub: '4821', name }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime(1700000000);
    await jwtVerify(await token.sign(key), key);
  }),
];

// One call with each HTTP client. Each throws for a bad status, and has its own retries switched off.
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import Wreck from '@hapi/wreck';
import { request as octokit } from '@octokit/request';
import axios from 'axios';
import axios0 from 'axios0';
import { request as gaxios } from 'gaxios';
import got from 'got';
import got11 from 'got11';
import ky from 'ky';
import { ofetch } from 'ofetch';
import OpenAI from 'openai';
import Stripe from 'stripe';
import superagent from 'superagent';
import undici from 'undici';
import undici7 from 'undici7';
import wretch from 'wretch';
import { rejectionOf } from './wire.ts';

export const TOKEN = 'made-up-made-up';
const headers = { authorization: `Bearer ${TOKEN}` };

// A proxy that the environment names must not be sent these requests.
process.env.NO_PROXY = process.env.no_proxy = '127.0.0.1';

const cancelling = (request, signal, cancel) => {
  signal?.addEventListener('abort', () => void request[cancel]());
  return request;
};

export const CLIENTS = {
  axios: (url, { signal, timeout }) => axios.get(url, { headers, signal, timeout, proxy: false }),
  'axios 0.27': (url, { signal, timeout }) => axios0.get(url, { headers, signal, timeout, proxy: false }),
  got: (url, { signal, timeout }) => got(url, { headers, signal, timeout: { request: timeout }, retry: { limit: 0 } }),
  'got 11': (url, { signal, timeout }) => cancelling(got11(url, { headers, timeout, retry: 0 }), signal, 'cancel'),
  ky: (url, { signal, timeout = false }) => ky(url, { headers, signal, timeout, retry: 0 }).json(),
  ofetch: (url, { signal, timeout }) => ofetch(url, { headers, signal, timeout, retry: false }),
  superagent: (url, { signal, timeout = 0 }) =>
    cancelling(superagent.get(url).set(headers).timeout(timeout), signal, 'abort'),
  undici: async (url, { signal, timeout }) =>
    (await undici.request(url, { headers, signal, headersTimeout: timeout, throwOnError: true })).body.text(),
  'undici 7': async (url, { signal, timeout }) => {
    const dispatcher = new undici7.Agent().compose(undici7.interceptors.responseError());
    return (await undici7.request(url, { headers, signal, headersTimeout: timeout, dispatcher })).body.text();
  },
  openai: (baseURL, { signal, timeout = 60_000 }) =>
    new OpenAI({ baseURL, apiKey: TOKEN, maxRetries: 0, timeout }).models.retrieve('m', { signal }),
  aws: async (endpoint, { signal, timeout }) => {
    const client = new S3Client({
      endpoint,
      region: 'us-east-1',
      defaultsMode: 'standard',
      credentials: { accessKeyId: 'made-up', secretAccessKey: TOKEN },
      forcePathStyle: true,
      maxAttempts: 1,
      requestHandler: { requestTimeout: timeout, throwOnRequestTimeout: true },
    });
    const { Body } = await client.send(new GetObjectCommand({ Bucket: 'files', Key: 'a' }), { abortSignal: signal });
    return Body.transformToString();
  },
  gaxios: (url, { signal, timeout }) => gaxios({ url, headers, signal, timeout }),
  octokit: (url, { signal, timeout }) =>
    octokit('GET /', { baseUrl: url, headers, request: { signal: timeout ? AbortSignal.timeout(timeout) : signal } }),
  wreck: (url, { timeout }) => Wreck.get(url, { headers, timeout }),
  wretch: (url, { signal, timeout }) =>
    wretch(url, { headers, signal: timeout ? AbortSignal.timeout(timeout) : signal })
      .get()
      .json(),
  stripe: (url, { timeout }) => {
    const { port, pathname } = new URL(url);
    const options = { host: '127.0.0.1', port, protocol: 'http', timeout, maxNetworkRetries: 0, telemetry: false };
    return new Stripe(TOKEN, options).customers.retrieve('c', {}, { headers: { 'x-fail': pathname.slice(1) } });
  },
};

/** What a client throws when the upstream fails in one way. `timeout` and `abort` give up on one that hangs. */
export function failureOf(client, upstream, how) {
  const controller = new AbortController();
  if (how === 'abort') setTimeout(() => controller.abort(), 50);
  const options = { timeout: { timeout: 50 }, abort: { signal: controller.signal } }[how];
  return rejectionOf(() => client(upstream.url(options ? 'hang' : how), options ?? {}));
}

import axios from 'axios';
import got from 'got';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import { ofetch } from 'ofetch';
import superagent from 'superagent';
import WebSocket from 'ws';
import { credential, personal, status } from '../support/case.ts';
import { answering, hangingUp, silent } from '../support/servers.ts';
import { alphanumeric, base64, chosen, hex, jwt, jwtSignature, uuid } from '../support/values.ts';

const client = axios.create({ proxy: false });
const once = { retry: { limit: 0 } };

export const http = [
  credential('axios: expired bearer token', jwtSignature('axios'), status(401), async (signature) => {
    const url = await answering(401, { error: 'invalid_token', error_description: 'The access token expired' });
    await client.get(`${url}/v1/me`, { headers: { Authorization: `Bearer ${jwt(signature)}` } });
  }),
  credential('axios: basic auth, timed out', chosen('Harbour', 'Gull', 77), 'timeout of 50ms', async (password) => {
    await client.get(`${await silent()}/rest/api/2/search`, { auth: { username: 'sync', password }, timeout: 50 });
  }),
  credential('axios: revoked Slack webhook', alphanumeric('webhook', 24), status(404), async (secret) => {
    const url = await answering(404, 'no_service');
    await client.post(`${url}/services/T024BE7LD/B05QX4R2M8C/${secret}`, { text: 'Deployed' });
  }),
  credential('got: API key in the query', hex('weather', 32), status(401), async (appid) => {
    const url = await answering(401, { cod: 401, message: 'Invalid API key.' });
    await got(`${url}/data/2.5/weather`, { searchParams: { q: 'Utrecht', appid }, ...once });
  }),
  credential('ky: API key in a header', uuid('postmark'), status(429), async (token) => {
    const url = await answering(429, { ErrorCode: 429, Message: 'Rate limit exceeded' });
    await ky.get(`${url}/bounces?count=50`, { headers: { 'X-Postmark-Server-Token': token }, ...once });
  }),
  credential('node-fetch: bot token in the path', alphanumeric('bot', 35), /ECONNRESET|hang up/, async (token) => {
    await nodeFetch(`${await hangingUp()}/bot7214093356:${token}/getUpdates`);
  }),
  credential('superagent: session cookie', alphanumeric('cookie', 32), status(403, 'Forbidden'), async (session) => {
    const url = await answering(403, { message: 'CSRF token missing' });
    await superagent.post(`${url}/admin/orders`).set('Cookie', `lang=en; connect.sid=${session}`).send({ id: 7 });
  }),
  credential('ofetch: expired signed URL', base64('sas', 32), status(403), async (sig) => {
    const url = await answering(403, '<Error><Code>AuthenticationFailed</Code></Error>');
    const query = new URLSearchParams({ sv: '2022-11-02', se: '2024-03-01T00:00:00Z', sr: 'b', sp: 'r', sig });
    await ofetch(`${url}/exports/march.csv?${query}`, { retry: 0 });
  }),
  credential('fetch: password in the URL', chosen('couch', 'potato', 42), 'includes credentials', async (password) => {
    const url = await answering(200, []);
    await fetch(`${url.replace('//', `//admin:${password}@`)}/_all_dbs`);
  }),
  credential('fetch: key file of two lines', alphanumeric('two lines', 40), 'invalid header value', async (key) => {
    await fetch(await answering(200, {}), { headers: { 'x-api-key': `${key}\n# rotated in March` } });
  }),
  credential('ws: base URL not set', alphanumeric('stream', 20), 'Invalid URL', (token) => {
    const settings: { streamUrl?: string } = {};
    return new WebSocket(`${settings.streamUrl}/quotes?token=${token}`);
  }),
  personal('axios: rejected field echoed by FastAPI', '1987-14-03', status(422), async (input) => {
    const msg = 'Input should be a valid date or datetime, month value is outside expected range of 1-12';
    const url = await answering(422, {
      detail: [{ type: 'date_from_datetime_parsing', loc: ['body', 'dob'], msg, input }],
    });
    await client.post(`${url}/applicants`, { dob: input, plan: 'basic' });
  }),
  personal('axios: card sent to a gateway that is down', '4539148803436467', status(502), async (number) => {
    const url = await answering(502, '<html><h1>502 Bad Gateway</h1></html>', { 'content-type': 'text/html' });
    await client.post(`${url}/payments`, { amount: 4900, source: { number, expiryMonth: 4 } });
  }),
  personal('got: address to geocode', '418 Larkspur Hollow, Duluth', status(503), async (q) => {
    await got(`${await answering(503, 'Try again later')}/search`, { searchParams: { q, format: 'json' }, ...once });
  }),
  personal('ky: contact looked up by e-mail', 'wiebke.tammen@nordpost.de', status(404), async (email) => {
    const url = await answering(404, { message: 'Contact does not exist', code: 'document_not_found' });
    await ky.get(`${url}/v3/contacts/${encodeURIComponent(email)}`, once);
  }),
  personal('superagent: shipping label', 'Oluwaseun Adebanjo', status(400, 'Bad Request'), async (name) => {
    const url = await answering(400, { errors: [{ field: 'parcel.weight', message: 'must be greater than 0' }] });
    await superagent.post(`${url}/shipments`).send({ to: { name }, parcel: { weight: 0 } });
  }),
];

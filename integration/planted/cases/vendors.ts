import { createOpenAI } from '@ai-sdk/openai';
import Anthropic from '@anthropic-ai/sdk';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { SESClient, SendEmailCommand } from '@aws-sdk/client-ses';
import { Client as Elasticsearch } from '@elastic/elasticsearch';
import { request as github } from '@octokit/request';
import { LogLevel, WebClient } from '@slack/web-api';
import { generateText } from 'ai';
import nodemailer from 'nodemailer';
import OpenAI from 'openai';
import Stripe from 'stripe';
import twilio from 'twilio';
import { credential, personal } from '../support/case.ts';
import { smtpRefusingRecipients } from '../support/protocols.ts';
import { answering, hangingUp, host } from '../support/servers.ts';
import { alphanumeric, base64, chosen, hex } from '../support/values.ts';

const xml = { 'content-type': 'text/xml' };
const elastic = { 'x-elastic-product': 'Elasticsearch' };

const aws = (endpoint: string, session: { sessionToken?: string } = {}) => ({
  endpoint,
  region: 'eu-west-1',
  defaultsMode: 'standard' as const,
  maxAttempts: 1,
  credentials: { accessKeyId: 'local', secretAccessKey: 'local', ...session },
});

const stripe = (url: string) =>
  new Stripe('local', { host, port: new URL(url).port, protocol: 'http', maxNetworkRetries: 0, telemetry: false });

export const vendors = [
  credential(
    'openai: key echoed by a gateway',
    alphanumeric('gateway', 22),
    'Invalid proxy server token',
    async (key) => {
      const message = `Authentication Error, Invalid proxy server token passed. Received API Key = sk-${key}`;
      const baseURL = await answering(401, { error: { message, type: 'auth_error', param: 'None', code: '401' } });
      await new OpenAI({ baseURL, apiKey: `sk-${key}`, maxRetries: 0 }).models.list();
    },
  ),
  credential('S3: expired session token', base64('sts', 240), /ExpiredToken|has expired/, async (sessionToken) => {
    const fields = `<Code>ExpiredToken</Code><Message>The provided token has expired.</Message>`;
    const url = await answering(400, `<Error>${fields}<Token-0>${sessionToken}</Token-0></Error>`, xml);
    const s3 = new S3Client({ ...aws(url, { sessionToken }), forcePathStyle: true });
    await s3.send(new GetObjectCommand({ Bucket: 'invoices', Key: '2024/03.pdf' }));
  }),
  credential('octokit: webhook secret', hex('hook', 40), 'Hook already exists', async (secret) => {
    const errors = [{ resource: 'Hook', code: 'custom', message: 'Hook already exists on this repository' }];
    const baseUrl = await answering(422, { message: 'Validation Failed', errors });
    const config = { url: 'https://ci.shop.example/hook', secret };
    await github('POST /repos/{owner}/{repo}/hooks', { baseUrl, owner: 'shop', repo: 'api', config });
  }),
  credential('elasticsearch: new user', chosen('Kibble', '&', 'Bits', 19), 'is unauthorized', async (password) => {
    const reason = 'action [cluster:admin/xpack/security/user/put] is unauthorized for user [app]';
    const cause = { type: 'security_exception', reason };
    const node = await answering(403, { error: { root_cause: [cause], ...cause }, status: 403 }, elastic);
    await new Elasticsearch({ node, maxRetries: 0 }).security.putUser({ username: 'bi', password, roles: ['viewer'] });
  }),
  credential('slack: connection lost', alphanumeric('slack', 24), /ECONNRESET|hang up/, async (secret) => {
    const options = { slackApiUrl: `${await hangingUp()}/api/`, retryConfig: { retries: 0 }, logLevel: LogLevel.ERROR };
    const token = ['xoxb', 2048113377, 5512093841766, secret].join('-');
    await new WebClient(token, options).chat.postMessage({ channel: 'C024BE91L', text: 'Deployed' });
  }),
  credential(
    'stripe: client secret given as an id',
    alphanumeric('intent', 25),
    'No such payment_intent',
    async (secret) => {
      const id = `pi_3OqLk2Hd8TzWv4Ye0bN7cRxA_secret_${secret}`;
      const message = `No such payment_intent: '${id}'`;
      const error = { type: 'invalid_request_error', code: 'resource_missing', param: 'intent', message };
      await stripe(await answering(404, { error })).paymentIntents.retrieve(id);
    },
  ),
  personal('stripe: declined card', 'Henrietta Vosburgh', /insufficient.funds/, async (name) => {
    const error = {
      type: 'card_error',
      code: 'card_declined',
      decline_code: 'insufficient_funds',
      message: 'Your card has insufficient funds.',
      payment_intent: { id: 'pi_3OqLk2', object: 'payment_intent', amount: 4900, shipping: { name } },
    };
    const { paymentIntents } = stripe(await answering(402, { error }));
    await paymentIntents.confirm('pi_3OqLk2', { shipping: { name, address: { country: 'US' } } });
  }),
  personal('stripe: webhook with a wrong signature', 'k.brannigan88@quillmail.com', 'No signatures found', (email) => {
    const event = { type: 'checkout.session.completed', data: { object: { customer_details: { email } } } };
    Stripe.webhooks.constructEvent(JSON.stringify(event), `t=1700000000,v1=${hex('other', 64)}`, 'local');
  }),
  personal(
    'ai: prompt, rate limited',
    'How do I tell my sister Noor that I am divorcing?',
    'Rate limit',
    async (prompt) => {
      const message = 'Rate limit reached for gpt-4o on tokens per min (TPM): Limit 30000, Used 29950, Requested 120.';
      const baseURL = await answering(429, { error: { message, type: 'tokens', code: 'rate_limit_exceeded' } });
      await generateText({ model: createOpenAI({ baseURL, apiKey: 'local' }).chat('gpt-4o'), prompt, maxRetries: 0 });
    },
  ),
  personal(
    'anthropic: extra field echoed by a gateway',
    'tobiah.renner@larkmail.net',
    'extra_forbidden',
    async (email) => {
      const detail = [
        { type: 'extra_forbidden', loc: ['body', 'user'], msg: 'Extra inputs are not permitted', input: email },
      ];
      const anthropic = new Anthropic({ baseURL: await answering(422, { detail }), apiKey: 'local', maxRetries: 0 });
      const request = { model: 'house-model', max_tokens: 50, messages: [], user: email };
      await anthropic.messages.create(request);
    },
  ),
  personal('SES: recipient not verified', 'priyanka_dholakia@zenbox.in', 'not verified', async (email) => {
    const message = `Email address is not verified. The following identities failed the check in region EU-WEST-1: ${email}`;
    const error = `<Error><Type>Sender</Type><Code>MessageRejected</Code><Message>${message}</Message></Error>`;
    const ses = new SESClient(aws(await answering(400, `<ErrorResponse>${error}</ErrorResponse>`, xml)));
    const Message = { Subject: { Data: 'Welcome' }, Body: { Text: { Data: 'Hello' } } };
    await ses.send(new SendEmailCommand({ Source: 'hi@shop.example', Destination: { ToAddresses: [email] }, Message }));
  }),
  personal('nodemailer: unknown recipient', 'gfeuerstein@altmuehl-web.de', 'User unknown', async (to) => {
    const reply = `550 5.1.1 <${to}>: Recipient address rejected: User unknown in virtual mailbox table`;
    const transport = nodemailer.createTransport({ host, port: await smtpRefusingRecipients(reply) });
    await transport.sendMail({ from: 'hi@shop.example', to, subject: 'Your receipt', text: 'Thank you' });
  }),
  personal('twilio: landline', '+441632960418', 'not a valid mobile number', async (to) => {
    const message = `'To' number ${to} is not a valid mobile number`;
    const client = twilio(`AC${hex('account', 32)}`, 'local');
    client.api.baseUrl = await answering(400, { code: 21614, message, status: 400 });
    await client.messages.create({ to, from: '+15005550006', body: 'Your order has shipped' });
  }),
  personal('elasticsearch: search by name', 'Casimir Wojtaszek', 'no such index', async (name) => {
    const cause = { type: 'index_not_found_exception', reason: 'no such index [tenants]', index: 'tenants' };
    const node = await answering(404, { error: { root_cause: [cause], ...cause }, status: 404 }, elastic);
    await new Elasticsearch({ node, maxRetries: 0 }).search({ index: 'tenants', query: { match: { name } } });
  }),
];

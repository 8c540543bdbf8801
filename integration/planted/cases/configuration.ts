import convict from 'convict';
import { load } from 'js-yaml';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { credential } from '../support/case.ts';
import { host } from '../support/servers.ts';
import { alphanumeric, chosen, hex } from '../support/values.ts';

export const configuration = [
  credential(
    'js-yaml: bad indentation below a password',
    chosen('Pelican', 'Bay', 314),
    'bad indentation',
    (password) => {
      load(`database:\n  user: app\n  password: ${password}\n   pool: 5\n`);
    },
  ),
  credential('yaml: key given twice', hex('datadog', 32), 'must be unique', (key) => {
    parseYaml(`site: eu\napi_key: changeme\napi_key: ${key}\n`);
  }),
  credential('smol-toml: token without quotes', alphanumeric('registry', 32), /invalid value/i, (token) => {
    parseToml(`[registry]\ntoken = cio${token}\n`);
  }),
  credential('JSON.parse: plain secret read as JSON', chosen('Otter', '$', 'plash', 63), 'not valid JSON', (secret) => {
    JSON.parse(secret);
  }),
  credential('convict: signing key too short', alphanumeric('short key', 20), 'at least 32 characters', (key) => {
    const format = (value: string) => {
      if (value.length < 32) throw Error('must be at least 32 characters');
    };
    const schema = { cookie: { signingKey: { default: '', env: 'COOKIE_KEY', format } } };
    convict(schema, { env: { COOKIE_KEY: key }, args: [] }).validate();
  }),
  credential('URL: quotes kept from an env file', alphanumeric('amqp', 28), 'Invalid URL', (password) => {
    return new URL(`"amqps://orders:${password}@${host}:5671/orders"`);
  }),
];

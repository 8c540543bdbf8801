// A command that explains a missing configuration file in the user's language.
//   npm run example:cli                                      shows the report in English and in German
//   npm run example:cli -- --config shop.json --lang de      behaves as a real command, exit code included
import { parseArgs } from 'node:util';
import { unwrap } from 'faultline';
import { localize } from 'faultline/i18n';
import { loadMessages } from 'faultline/node';
import { render } from 'faultline/report';
import { readConfig } from './config.ts';

const messages = unwrap(loadMessages(new URL('messages', import.meta.url)));

function run(path: string, locale: string | undefined): number {
  const config = readConfig(path);
  if (config.isOk()) {
    console.log(config.value);
    return 0;
  }
  console.error(`${render(localize(config.error, messages, locale), { layout: 'explain' })}\n`);
  return config.error.traits?.exitCode ?? 1;
}

const { config, lang } = parseArgs({ options: { config: { type: 'string' }, lang: { type: 'string' } } }).values;
if (config || lang) process.exitCode = run(config ?? 'shop.json', lang ?? process.env.LANG);
else for (const locale of ['en', 'de']) run('shop.json', locale);

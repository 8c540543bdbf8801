import { appendFileSync } from 'node:fs';
import { headers } from 'next/headers';
import { optionsWith } from './scenarios';

export const options = {
  ...optionsWith((entry) => appendFileSync(`${process.env.LOG_FILE}`, `${JSON.stringify(entry)}\n`)),
  locale: async () => (await headers()).get('accept-language'),
};

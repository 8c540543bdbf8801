import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse as parseCsv } from 'csv-parse/sync';
import ejs from 'ejs';
import express from 'express';
import Handlebars from 'handlebars';
import { DateTime, Settings } from 'luxon';
import { credential, personal } from '../support/case.ts';
import { serving } from '../support/servers.ts';
import { alphanumeric, chosen } from '../support/values.ts';
import { workspace } from '../support/workspace.ts';

async function postToExpress(path: string, body: string) {
  let failure: unknown;
  const app = express().use(express.json());
  app.use((error: unknown, _request: unknown, response: express.Response, _next: unknown) => {
    failure = error;
    response.sendStatus(400);
  });
  await fetch(`${await serving(app)}${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
  });
  if (failure) throw failure;
}

export const documents = [
  credential('express: login with a trailing comma', chosen('Sunflower', '_', 1984), /property name/, (password) =>
    postToExpress('/login', `{"username":"u4821","password":"${password}",}`),
  ),
  credential('ejs: settings file lacks a variable', alphanumeric('smtp', 30), 'smtpPort is not defined', (password) => {
    ejs.render(`SMTP_USER=mailer\nSMTP_PASS=${password}\nSMTP_PORT=<%= smtpPort %>\n`, {});
  }),
  personal(
    'express: line break in a message',
    'My son Eitan was expelled for vaping',
    'Bad control character',
    (text) => postToExpress('/tickets', `{"message":"${text}\nWhat can I do?"}`),
  ),
  personal('csv-parse: comma in an address', 'Solveig Brattbakk', 'Invalid Record Length', (name) => {
    parseCsv(`name,address,plan\n${name},Storgata 4, Bodo,basic\n`, { columns: true });
  }),
  personal('csv-parse: nickname in quotes', 'Guillermo Arizmendi', 'Invalid Opening Quote', (name) => {
    parseCsv(`id,name\n4821,${name} "Memo"\n`, { columns: true });
  }),
  personal('handlebars: empty tag in a letter', 'Ms Ferncliffe', 'Parse error on line 1', (name) => {
    Handlebars.compile(`Dear ${name}, {{}} is due`)({});
  }),
  personal('luxon: date of birth in another format', '07.08.1969', /unparsable|can't be parsed/, (bornOn) => {
    Settings.throwOnInvalid = true;
    DateTime.fromISO(bornOn);
  }),
  personal('fs: upload named after a patient', 'Ingeborg Haraldsen', /ENOENT|no such file/, async (name) => {
    await writeFile(join(workspace().cwd, 'uploads', `${name} - lab results.pdf`), '');
  }),
];

import { MongoClient } from 'mongodb';
import mysql from 'mysql2/promise';
import pg from 'pg';
import postgres from 'postgres';
import { credential, personal } from '../support/case.ts';
import { afterCase } from '../support/cleanup.ts';
import { database, postgresUrl } from '../support/postgres.ts';
import { mongoAnswering, mysqlRefusing } from '../support/protocols.ts';
import { host } from '../support/servers.ts';
import { base32, chosen, hex } from '../support/values.ts';

async function pgClient() {
  const client = new pg.Client(await postgresUrl());
  await client.connect();
  afterCase(() => client.end());
  return client;
}

async function mysqlClient(code: number, message: string) {
  const connection = await mysql.createConnection({ host, port: await mysqlRefusing(code, message), user: 'app' });
  afterCase(() => connection.destroy());
  return connection;
}

export const databases = [
  credential('pg: API key stored twice', hex('stored key', 48), 'violates unique constraint', async (key) => {
    await (await pgClient()).query('insert into api_keys (key) values ($1), ($1)', [key]);
  }),
  credential('pglite: role made twice', chosen('Qu4rterly', '-', 'Numb3rs'), 'already exists', async (password) => {
    await (await database()).exec(`create role reporting with login password '${password}'`);
  }),
  credential('mysql2: TOTP seed, column missing', base32('totp', 32), 'Unknown column', async (seed) => {
    const connection = await mysqlClient(1054, "Unknown column 'totp_seed' in 'field list'");
    await connection.query('UPDATE users SET totp_seed = ? WHERE id = ?', [seed, 4821]);
  }),
  credential('mysql2: port not set', chosen('Gr4nite', 'Owl', 52), 'Invalid URL', (password) => {
    const settings: { port?: string } = {};
    mysql.createPool(`mysql://app:${password}@${host}:${settings.port}/shop`);
  }),
  credential('mongodb: host not set', chosen('mango', 'Lassi', 808), 'host list are required', (password) => {
    const hosts = '';
    return new MongoClient(`mongodb://app:${password}@${hosts}/shop`);
  }),
  personal(
    'pg: note without a doctor',
    'Relapsed; restarted lithium 600mg nightly',
    'not-null constraint',
    async (note) => {
      await (await pgClient()).query('insert into visits (doctor_id, note) values ($1, $2)', [undefined, note]);
    },
  ),
  personal('pg: day before month', '23/11/1974', 'out of range', async (bornOn) => {
    await (await pgClient()).query('insert into customers (born_on) values ($1)', [bornOn]);
  }),
  personal('postgres: e-mail taken', 'marisol.etxeberria@correoluz.es', 'violates unique constraint', async (email) => {
    const sql = postgres(await postgresUrl(), { max: 1 });
    afterCase(() => sql.end());
    await sql`insert into customers (email) values (${email}), (${email})`;
  }),
  personal('pglite: empty payout', 'NL39RABO0300065264', 'violates check constraint', async (iban) => {
    await (await database()).query('insert into payouts (account, cents) values ($1, $2)', [iban, 0]);
  }),
  personal('mysql2: tax number taken', '536-84-2917', /Duplicate entry|ER_DUP_ENTRY/, async (ssn) => {
    const connection = await mysqlClient(1062, `Duplicate entry '${ssn}' for key 'employees.ssn'`);
    await connection.query('INSERT INTO employees (ssn, team_id) VALUES (?, ?)', [ssn, 3]);
  }),
  personal('mongodb: phone taken', '+61491570313', 'duplicate key', async (mobile) => {
    const errmsg = `E11000 duplicate key error collection: shop.riders index: mobile_1 dup key: { mobile: "${mobile}" }`;
    const writeErrors = [{ index: 0, code: 11000, errmsg, keyPattern: { mobile: 1 }, keyValue: { mobile } }];
    const port = await mongoAnswering({ ok: 1, n: 0, writeErrors });
    const client = new MongoClient(`mongodb://${host}:${port}/shop`, { directConnection: true, retryWrites: false });
    afterCase(() => client.close());
    await client.db().collection('riders').insertOne({ mobile });
  }),
];

import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { afterCase } from './cleanup.ts';
import { host } from './servers.ts';

const schema = `
  create role reporting;
  create table customers (
    id serial primary key,
    email text unique,
    full_name text,
    phone varchar(12),
    born_on date,
    country text not null default 'NL'
  );
  create table api_keys (id serial primary key, key text unique);
  create table sessions (id text primary key, customer_id int references customers);
  create table connections (id serial primary key, provider text, refresh_token varchar(64));
  create table visits (id serial primary key, doctor_id int not null, note text);
  create table payouts (id serial primary key, account text, cents int check (cents > 0));
`;

// One for all cases, since it takes seconds to start.
let shared: PGlite | undefined;

export async function database() {
  if (!shared) {
    shared = new PGlite();
    await shared.exec(schema);
  }
  return shared;
}

export const closeDatabase = () => shared?.close();

export async function postgresUrl() {
  const server = new PGLiteSocketServer({ db: await database(), host, port: 0 });
  await server.start();
  afterCase(() => server.stop());
  return `postgres://postgres@${server.getServerConn()}/postgres`;
}

// Each driver, alone and behind each query builder that supports it, as `insert(row)` and `close()`.
import { PGlite } from '@electric-sql/pglite';
import Sqlite from 'better-sqlite3';
import { drizzle as drizzleSqlite } from 'drizzle-orm/better-sqlite3';
import * as mysqlCore from 'drizzle-orm/mysql-core';
import { drizzle as drizzleMysql } from 'drizzle-orm/mysql2';
import { drizzle as drizzlePg } from 'drizzle-orm/node-postgres';
import * as pgCore from 'drizzle-orm/pg-core';
import { drizzle as drizzlePglite } from 'drizzle-orm/pglite';
import { drizzle as drizzlePostgres } from 'drizzle-orm/postgres-js';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import knex from 'knex';
import KnexPglite from 'knex-pglite';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { PostgresJSDialect } from 'kysely-postgres-js';
import mysql from 'mysql2';
import pg from 'pg';
import postgres from 'postgres';
import postgres4 from 'postgres4';
import { DataTypes, Sequelize } from 'sequelize';

export const SCHEMA = [
  'create table teams (id int primary key)',
  'insert into teams values (1)',
  `create table users (
    email varchar(80) not null, hash varchar(80), team int, age int,
    constraint users_email_key unique (email),
    constraint users_team_fkey foreign key (team) references teams (id),
    constraint users_age_check check (age >= 0))`,
  "insert into users values ('ann@a.example', 'x', 1, 1)",
];

const INSERT = 'insert into users (email, hash, team, age) values';
const NUMBERED = `${INSERT} ($1, $2, $3, $4)`;
const MARKED = `${INSERT} (?, ?, ?, ?)`;
const values = Object.values;

function viaDrizzle(db, table, text, integer) {
  const users = table('users', { email: text(), hash: text(), team: integer(), age: integer() });
  return { insert: async (row) => db.insert(users).values(row), close: () => db.$client.end?.() };
}
const viaPgDrizzle = (db) => viaDrizzle(db, pgCore.pgTable, pgCore.text, pgCore.integer);

function viaKnex(config) {
  const db = knex(config);
  return { insert: async (row) => db('users').insert(row), close: () => db.destroy() };
}

function viaKysely(dialect) {
  const db = new Kysely({ dialect });
  return { insert: (row) => db.insertInto('users').values(row).execute(), close: () => db.destroy() };
}

function viaSequelize(dialect, { user, ...settings }) {
  const db = new Sequelize({ dialect, username: user, ...settings, logging: false });
  const { STRING, INTEGER } = DataTypes;
  const User = db.define('user', { email: STRING, hash: STRING, team: INTEGER, age: INTEGER }, { timestamps: false });
  User.removeAttribute('id');
  return { insert: (row) => User.create(row), close: () => db.close() };
}

const viaPostgres = (sql) => ({ insert: async (row) => sql`insert into users ${sql(row)}`, close: () => sql.end() });

let lite;
async function pglite() {
  if (!lite) {
    lite = new PGlite();
    await lite.exec(SCHEMA.join(';'));
  }
  return lite;
}

export const sqlite = (file = ':memory:') => new Sqlite(file).exec(SCHEMA.join(';'));

/** Each takes the settings of its engine's server. */
export const CLIENTS = {
  postgres: {
    pg: (settings) => {
      const pool = new pg.Pool(settings);
      return { insert: (row) => pool.query(NUMBERED, values(row)), close: () => pool.end() };
    },
    'pg behind drizzle': (settings) => viaPgDrizzle(drizzlePg(new pg.Pool(settings))),
    'pg behind knex': (connection) => viaKnex({ client: 'pg', connection }),
    'pg behind kysely': (settings) => {
      // A client that is checked out reports a lost connection as an event too, which would end the process.
      const pool = new pg.Pool(settings).on('connect', (client) => client.on('error', () => {}));
      return viaKysely(new PostgresDialect({ pool }));
    },
    'pg behind sequelize': (settings) => viaSequelize('postgres', settings),
    'postgres.js 3': (settings) => viaPostgres(postgres(settings)),
    'postgres.js 3 with debug': (settings) => viaPostgres(postgres({ ...settings, debug: () => {} })),
    'postgres.js 4': (settings) => viaPostgres(postgres4(settings)),
    'postgres.js behind drizzle': (settings) => viaPgDrizzle(drizzlePostgres(postgres(settings))),
    'postgres.js behind kysely': (settings) => viaKysely(new PostgresJSDialect({ postgres: postgres(settings) })),
    PGlite: async () => ({ insert: async (row) => (await pglite()).query(NUMBERED, values(row)) }),
    'PGlite behind drizzle': async () => viaPgDrizzle(drizzlePglite(await pglite())),
    'PGlite behind kysely': async () => {
      const db = await pglite();
      const client = { query: (text, bound) => db.query(text, bound), release() {} };
      return viaKysely(new PostgresDialect({ pool: { connect: async () => client, end() {} } }));
    },
    // Last, since closing it closes the database.
    'PGlite behind knex': async () => {
      const db = await pglite();
      return viaKnex({ client: KnexPglite, dialect: 'postgres', connection: () => ({ pglite: db }) });
    },
  },
  mariadb: {
    mysql2: (settings) => {
      const pool = mysql.createPool(settings).promise();
      return { insert: (row) => pool.query(MARKED, values(row)), close: () => pool.end() };
    },
    'mysql2 behind drizzle': (settings) =>
      viaDrizzle(
        drizzleMysql(mysql.createPool(settings).promise()),
        mysqlCore.mysqlTable,
        mysqlCore.text,
        mysqlCore.int,
      ),
    'mysql2 behind knex': (connection) => viaKnex({ client: 'mysql2', connection }),
    'mysql2 behind kysely': (settings) => viaKysely(new MysqlDialect({ pool: mysql.createPool(settings) })),
    'mysql2 behind sequelize': (settings) => viaSequelize('mysql', settings),
  },
  sqlite: {
    'better-sqlite3': ({ filename }) => {
      const db = new Sqlite(filename);
      return { insert: async (row) => db.prepare(MARKED).run(values(row)), close: () => db.close() };
    },
    'better-sqlite3 behind drizzle': ({ filename }) =>
      viaDrizzle(drizzleSqlite(new Sqlite(filename)), sqliteCore.sqliteTable, sqliteCore.text, sqliteCore.integer),
    'better-sqlite3 behind knex': (connection) =>
      viaKnex({ client: 'better-sqlite3', connection, useNullAsDefault: true }),
    'better-sqlite3 behind kysely': ({ filename }) => viaKysely(new SqliteDialect({ database: new Sqlite(filename) })),
  },
};

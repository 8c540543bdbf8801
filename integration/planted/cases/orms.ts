import { eq } from 'drizzle-orm';
import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import knex from 'knex';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { credential, personal } from '../support/case.ts';
import { afterCase } from '../support/cleanup.ts';
import { database, postgresUrl } from '../support/postgres.ts';
import { mysqlRefusing } from '../support/protocols.ts';
import { host } from '../support/servers.ts';
import { alphanumeric, chosen, hex } from '../support/values.ts';

const sessions = pgTable('sessions', { id: text(), customerId: integer('customer_id') });
const customers = pgTable('customers', { fullName: text('full_name'), tier: text() });

const Member = mongoose.model(
  'Member',
  new mongoose.Schema({ password: { type: String, minLength: 12 }, address: String }),
);

async function knexRefused(code: number, message: string) {
  const connection = { host, port: await mysqlRefusing(code, message), user: 'app' };
  const db = knex({ client: 'mysql2', version: '8.0', connection, pool: { min: 0, max: 1 } });
  afterCase(() => db.destroy());
  return db;
}

async function sequelize() {
  const db = new Sequelize(await postgresUrl(), {
    logging: false,
    databaseVersion: '16.0.0',
    define: { timestamps: false },
    pool: { max: 1 },
    retry: { max: 0 },
  });
  afterCase(() => db.close());
  return db;
}

export const orms = [
  credential(
    'drizzle: session of a deleted customer',
    alphanumeric('session', 40),
    'violates foreign key',
    async (id) => {
      await drizzle(await database())
        .insert(sessions)
        .values({ id, customerId: 4821 });
    },
  ),
  credential('knex: reset token, lock timeout', hex('reset', 64), 'Lock wait timeout', async (token) => {
    const db = await knexRefused(1205, 'Lock wait timeout exceeded; try restarting transaction');
    await db('password_resets').insert({ user_id: 4821, token });
  }),
  credential('sequelize: refresh token too long', alphanumeric('long', 120), 'value too long', async (token) => {
    const Connection = (await sequelize()).define('connection', {
      provider: DataTypes.TEXT,
      refresh_token: DataTypes.TEXT,
    });
    await Connection.create({ provider: 'zoom', refresh_token: token });
  }),
  credential('mongoose: short password', chosen('biscuit', 91), 'shorter than the minimum', async (password) => {
    await new Member({ password }).validate();
  }),
  personal('drizzle: migration not run', 'Thaddeus Okonkwo-Reyes', 'does not exist', async (name) => {
    await drizzle(await database())
      .select()
      .from(customers)
      .where(eq(customers.fullName, name));
  }),
  personal('knex: address too long', 'Flat 9, 112 Kirkbrae Wynd, Auchtermuchty', 'Data too long', async (street) => {
    const db = await knexRefused(1406, "Data too long for column 'street' at row 1");
    await db('deliveries').insert({ order_id: 90112, street });
  }),
  personal('sequelize: invalid e-mail', 'jun.takahara@sakuranet', 'isEmail', async (email) => {
    const Customer = (await sequelize()).define('customer', {
      email: { type: DataTypes.TEXT, validate: { isEmail: true } },
    });
    await Customer.create({ email });
  }),
  personal('sequelize: phone too long', '+49 151 2860 7743', 'value too long', async (phone) => {
    await (await sequelize()).define('customer', { phone: DataTypes.TEXT }).create({ phone });
  }),
  personal('mongoose: object given for a string', '5906 Quailridge Pkwy', 'Cast to string failed', async (line1) => {
    await new Member({ address: { line1, country: 'US' } }).validate();
  }),
];

import { PGlite } from '@electric-sql/pglite';
import { attemptAsync, ok } from 'faultline';
import { render } from 'faultline/report';

export const db = new PGlite();
// The check stands for a migration that went wrong: it refuses every new account.
await db.exec(
  'create table accounts (email text, password text, plan text constraint has_plan check (plan is not null))',
);

/** A real service stores a hash, which must stay out of the log just the same. */
export function signUp({ email, password }: { email?: unknown; password?: unknown } = {}) {
  return attemptAsync(() => db.query('insert into accounts (email, password) values ($1, $2)', [email, password]))
    .andThen(() => ok({ email }))
    .orTee((fault) => console.error(render(fault, { parts: { stack: false } })));
}

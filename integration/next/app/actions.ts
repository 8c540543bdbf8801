'use server';

import { attempt, err, guard, ok, validateSync } from 'faultline';
import { action } from 'faultline/next';
import { notFound, redirect, unstable_rethrow } from 'next/navigation';
import { z } from 'zod';
import { options } from './options';
import { EMAIL_TAKEN, noUser, SCENARIOS, SIGN_IN } from './scenarios';

const Member = z.object({ email: z.email('Not an address'), name: z.string().min(2, 'Too short') });

export const signUp = action(
  async (_previous: unknown, form: FormData) =>
    validateSync(Member, Object.fromEntries(form)).andThen(({ email, name }) => {
      if (name === 'redirect') redirect('/welcome');
      if (name === 'bug') throw new Error('private bug');
      guard(name !== 'stranger', SIGN_IN());
      if (name === 'ghost') return err(noUser('7'));
      return email === 'taken@example.com' ? err(EMAIL_TAKEN()) : ok({ name, since: new Date(0) });
    }),
  { ...options, catches: [SIGN_IN] },
);

export const play = action(async (name: string) => (name === 'own' ? notFound() : SCENARIOS[name]()), options);

const SIGNALS = { redirect: () => redirect('/welcome'), notFound };

export const signal = action(async (name: keyof typeof SIGNALS, how: 'attempt' | 'rethrow' | 'mapper') => {
  const send = async () => SIGNALS[name]();
  if (how === 'attempt') return attempt(send);
  if (how === 'mapper') return attempt(send, (cause) => SIGN_IN({}, { cause }));
  // Were the signal caught here, the Ok would hide it from `action`.
  return attempt(send, [], { rethrow: unstable_rethrow }).orElse(() => ok('caught'));
}, options);

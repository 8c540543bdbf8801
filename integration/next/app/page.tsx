'use client';

import { match } from 'faultline';
import { fromPublic } from 'faultline/http';
import { useActionState } from 'react';
import { signUp } from './actions';
import { NO_USER } from './scenarios';

type State = Awaited<ReturnType<typeof signUp>>;

// `next build` checks these types: a code that is left out, or one that cannot occur, fails it.
const ADVICE: Record<Extract<State, { ok: false }>['error']['code'], string> = {
  VALIDATION_FAILED: 'Check the fields',
  EMAIL_TAKEN: 'Use another address',
  NO_USER: 'Unknown sponsor',
  SIGN_IN: 'Sign in',
  TOO_LARGE: 'Send less',
  UNEXPECTED: 'Try later',
};

const summary = (state: State) =>
  match(fromPublic(state, [NO_USER]), {
    ok: ({ name, since }) => `${name} since ${since.getUTCFullYear()}`,
    NO_USER: ({ context }) => `no user ${context.id}`,
    UNEXPECTED: () => 'failed',
  });

export default function SignUp() {
  const [state, submit] = useActionState(signUp, null);
  const problem = state?.ok === false ? state.error : undefined;
  const errorAt = (pointer: string) => problem?.errors?.find((error) => error.pointer === pointer)?.detail;
  return (
    <form action={submit}>
      <input name="email" />
      <p id="email-error">{errorAt('#/email')}</p>
      <input name="name" />
      <p id="name-error">{errorAt('#/name')}</p>
      <button type="submit">Sign up</button>
      <p id="advice">{problem && ADVICE[problem.code]}</p>
      <p id="instance">{problem?.instance}</p>
      {state && <p id="summary">{summary(state)}</p>}
    </form>
  );
}

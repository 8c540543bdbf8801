'use client';

import { startTransition, useActionState, useEffect } from 'react';
import { play, signal } from '../actions';

type Call = () => Promise<unknown>;

/** Puts the actions on `window`, for the tests to call. */
export default function Play() {
  const [, dispatch] = useActionState((_: unknown, call: Call) => call(), null);
  useEffect(() => {
    // Through React, so that what an action throws reaches Next's boundaries.
    const inForm = (call: Call) => startTransition(() => dispatch(call));
    Object.assign(window, { play, signal, inForm });
  }, [dispatch]);
  return <h1>Play</h1>;
}

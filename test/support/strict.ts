import { causes, redact } from 'faultline';
import { afterAll, beforeAll } from 'vitest';

/** Vitest writes the headings of stacks in a way of its own. */
export function withEngineStacks() {
  const { prepareStackTrace } = Error;
  beforeAll(() => {
    Error.prepareStackTrace = undefined;
  });
  afterAll(() => {
    Error.prepareStackTrace = prepareStackTrace;
  });
}

/** What a strict copy keeps of a chain. */
export function strictly(thrown) {
  const safe = redact(thrown, { strict: true });
  const chain = causes(safe);
  const { errors: _, ...facts } = Object.assign({}, ...chain.map(({ context }) => context));
  // Some libraries capture none.
  const keepsFrames = !!safe.stack === /\n +at /.test(thrown.stack);
  return { facts, codes: chain.map(({ code }) => code), keepsFrames, text: JSON.stringify(safe) };
}

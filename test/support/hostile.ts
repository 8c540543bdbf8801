import vm from 'node:vm';
import fc from 'fast-check';

const boom = () => {
  throw new Error('boom');
};

export function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

export const throwingOn = (target, ...keys) =>
  Object.defineProperties(target, Object.fromEntries(keys.map((key) => [key, { get: boom, enumerable: true }])));

export const endlessCauses = () => ({
  message: 'again',
  get cause() {
    return endlessCauses();
  },
});

const KEYS = ['stack', 'code', 'message', 'name', 'cause', 'context', 'traits', 'errors', 'toJSON', 'secret', 'then'];

const awkward = fc.constantFrom(
  revoked,
  () => new Proxy({}, new Proxy({}, { get: () => boom })),
  () => Symbol('s'),
  () => boom,
  () => Object.create(null),
  () => throwingOn(new Error('x'), ...KEYS),
  () => ({ toString: boom, toJSON: boom, [Symbol.toPrimitive]: boom }),
  () => ({ [Symbol.toStringTag]: 'Map' }),
  () => Object.create({ [Symbol.toStringTag]: 'Date' }),
  () => Object.freeze(new Error('frozen')),
  () => new DOMException('gone', 'AbortError'),
  () => vm.runInNewContext('new RangeError("realm")'),
  () => {
    const error = new AggregateError([], '');
    error.errors.push(error);
    return Object.assign(error, { cause: error });
  },
);

const everything = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };

/**
 * Anything that could be thrown, including values that look like errors or faults and are broken inside.
 * Each comes as a function that makes it, since fast-check itself cannot hold a revoked Proxy.
 */
export const hostile = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    awkward,
    fc.anything({ ...everything, maxDepth: 1 }).map((value) => () => value),
    tie('shaped'),
  ),
  shaped: fc
    .tuple(
      fc.constantFrom(
        () => ({}),
        () => new Error('x'),
        () => ({ code: 'X', message: 'x', context: {} }),
        () => ({ code: 'X', message: 'x', context: {}, traits: { secret: ['a'] } }),
        () => ({ $fault: 1, code: 'X', message: 'x', context: {} }),
      ),
      fc.array(fc.tuple(fc.constantFrom(...KEYS), tie('value')), { maxLength: 3 }),
      fc.boolean(),
    )
    .map(([base, entries, frozen]) => () => {
      const value = Object.assign(base(), Object.fromEntries(entries.map(([key, make]) => [key, make()])));
      return frozen ? Object.freeze(value) : value;
    }),
})).value;

/** Asserts that `check` holds for every hostile value. */
export const forAnyValue = (check) => fc.assert(fc.property(hostile, (make) => check(make())));

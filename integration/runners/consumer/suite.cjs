// The same tests for every runner. Those under `fails` fail on purpose, and the test outside reads what is printed.
module.exports = ({ describe, test, expect, fn }, faultline, { expectErr, expectOk }) => {
  const { collect, defineCatalog, defineFault, err, errAsync, MULTIPLE, ok, okAsync, shape } = faultline;
  const NOT_FOUND = defineFault('NOT_FOUND', 'User {id} was not found');
  const billing = defineCatalog({
    DECLINED: { message: 'Declined', context: shape(), secret: ['card'] },
    EXPIRED: 'Expired',
  });
  const { CARD, PASSWORD } = process.env;
  const reset = () => Object.assign(new Error(`reset while sending ${CARD}`), { code: 'ECONNRESET' });
  const declined = () => billing.DECLINED({ card: CARD, amount: 5 }, { cause: reset() });
  const chain = () => err(NOT_FOUND({ id: '7', password: PASSWORD }, { cause: declined() }));

  describe('passes', () => {
    test('an Ok', () => {
      expect(ok(1)).toBeOk();
      expect(ok(1)).not.toBeOk(2);
      expect(ok(1)).not.toBeOk(undefined);
      expect(ok(1)).not.toBeErr();
      expect(ok(new Set([1]))).not.toBeOk(new Set([2]));
      expect(ok(ok(1))).not.toBeOk(ok(2));
      expect(ok({ id: 1, tags: ['a', 'b'] })).toBeOk({ id: expect.any(Number), tags: expect.arrayContaining(['b']) });
    });
    test('an Err', () => {
      expect(chain()).toBeErr(NOT_FOUND, { id: expect.stringMatching(/^\d$/) });
      expect(chain()).toBeErr([billing, NOT_FOUND], expect.objectContaining({ id: '7' }));
      expect(chain()).toBeErr(NOT_FOUND({ id: '7' }, { trace: true }));
      expect(chain()).not.toBeErr(billing);
      expect(chain()).not.toBeErr(NOT_FOUND, { id: expect.any(Number) });
      expect(collect([chain()])).toBeErr(MULTIPLE, { errors: [NOT_FOUND({ id: '7', password: PASSWORD })] });
      expect(err(new TypeError('no'))).toBeErr(expect.any(TypeError));
    });
    test('resolves', async () => {
      await expect(okAsync(1)).resolves.toBeOk(1);
      await expect(Promise.resolve(chain())).resolves.toBeErr(NOT_FOUND, { id: '7' });
      await expect(errAsync('no')).resolves.not.toBeOk();
    });
    test('as asymmetric matchers', () => {
      expect([ok(1), chain()]).toEqual([expect.toBeOk(1), expect.toBeErr(NOT_FOUND)]);
      expect([ok(1)]).not.toEqual([expect.toBeOk(2)]);
      expect([ok(1)]).toEqual([expect.not.toBeErr()]);
      expect([chain()]).not.toEqual([expect.toBeOk(1)]);
      expect([chain(), ok(1)]).toEqual(expect.arrayContaining([expect.toBeOk(1)]));
      expect([okAsync(1)]).not.toEqual([expect.not.toBeErr()]);
    });
    test('the same ResultAsync equals itself', () => {
      const pending = okAsync(1);
      expect({ pending }).toEqual({ pending });
    });
    test('expectOk and expectErr', () => {
      expect(expectOk(ok(1))).toBe(1);
      expect(expectErr(chain(), NOT_FOUND).context.id).toBe('7');
    });
  });

  describe('fails', () => {
    test('an Err for an Ok', () => expect(chain()).toBeOk());
    test('an Err for an Ok, under resolves', () => expect(Promise.resolve(chain())).resolves.toBeOk());
    test('an Err for an Ok, in expectOk', () => expectOk(chain()));
    test('another code', () => expect(chain()).toBeErr(billing));
    test('another context', () => expect(chain()).toBeErr(NOT_FOUND, { id: expect.any(Number) }));
    test('the same secret, under not', () => expect(err(declined())).not.toBeErr(billing.DECLINED, { card: CARD }));
    test('another value', () => expect(ok({ id: 1, name: 'root' })).toBeOk({ id: 2, name: 'root' }));
    test('another value with a secret', () => expect(ok({ password: PASSWORD })).toBeOk({ password: CARD }));
    test('not awaited', () => expect(okAsync(1)).toBeOk());
    test('not awaited, under not', () => expect(Promise.resolve(ok(1))).not.toBeErr());
    test('not awaited, in toEqual', () => expect(okAsync(1)).toEqual(errAsync(2)));
    test('no Result, under not', () => expect(undefined).not.toBeOk());
    test('a misspelt member', () => expect(chain()).toBeErr(billing.DECLIND));
    test('a misspelt member in a list, under not', () =>
      expect(chain()).not.toBeErr([billing.EXPIRED, billing.DECLIND]));
    test('a misspelt member, in expectErr', () => expectErr(chain(), billing.DECLIND));
    test('inside toEqual', () => expect([chain()]).toEqual([expect.toBeOk(1)]));
    test('inside toEqual, under not', () => expect([chain()]).not.toEqual([expect.toBeErr(NOT_FOUND)]));
    test('inside toEqual, softly', () => (expect.soft ?? expect)([chain()]).toEqual([expect.toBeOk(1)]));
    test('inside toEqual, with no secret', () => expect([err('plain')]).toEqual([expect.toBeOk(1)]));
    test('late in a long list', () => {
      const list = (last) => Array.from({ length: 25 }, (_, id) => ok({ id: id < 24 ? id : last, token: CARD }));
      expect(list(24)).toEqual(list(99));
    });
    test('in an instance that has listeners', () =>
      expect(Object.assign(Object.create({ on() {} }), { last: chain() })).toEqual({ last: expect.toBeOk(1) }));
    test('in a list of another length', () =>
      expect(Promise.resolve([ok(1), chain()])).resolves.toStrictEqual([expect.toBeErr(billing, { card: CARD })]));
    test('inside toMatchObject', () =>
      expect({ first: chain(), password: `${PASSWORD}!` }).toMatchObject({ first: expect.toBeOk() }));
    test('in the call of a mock', () => {
      const mock = fn();
      mock(chain());
      expect(mock).toHaveBeenCalledWith(expect.toBeOk(1));
    });
  });
};

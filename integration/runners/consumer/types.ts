// The test outside puts each runner's imports above this.
import { defineCatalog, defineFault, type FaultOf, type Result, type ResultAsync, shape } from 'faultline';
import { matchers } from 'faultline/testing';

const NOT_FOUND = defineFault('NOT_FOUND', { message: 'No {id}', context: shape<{ id: string; at: { n: number } }>() });
const billing = defineCatalog({ DECLINED: 'Declined {amount}', EXPIRED: 'Expired' });
declare const found: Result<{ name: string }, FaultOf<typeof NOT_FOUND>>;
declare const finding: ResultAsync<number, FaultOf<typeof billing>>;

export async function uses(): Promise<void> {
  expect.extend(matchers);
  expect(found).toBeOk();
  expect(found).not.toBeOk({ name: expect.any(String) });
  expect(found).toBeErr();
  expect(found).toBeErr('NOT_FOUND', { id: '7' });
  expect(found).toBeErr(TypeError);
  expect(found).toBeErr(expect.any(TypeError));
  expect(found).toBeErr(NOT_FOUND, { id: expect.any(String), at: { n: expect.any(Number) } });
  expect(found).toBeErr(NOT_FOUND, expect.objectContaining({ id: '7' }));
  expect(found).toBeErr([NOT_FOUND, billing], { amount: 5 });
  expect([found]).toEqual([expect.toBeOk(), expect.not.toBeErr(NOT_FOUND, { id: '7' })]);
  const settled: Promise<void> = expect(finding).resolves.toBeErr(billing.DECLINED, { amount: 5 });
  await settled;
  await expect(finding).resolves.not.toBeOk(1);

  // @ts-expect-error: no such key
  expect(found).toBeErr(NOT_FOUND, { name: '7' });
  // @ts-expect-error: `id` is a string
  expect(found).toBeErr(NOT_FOUND, { id: 7 });
  // @ts-expect-error: it has no context
  expect(await finding).toBeErr(billing.EXPIRED, { id: '7' });
  // @ts-expect-error: one value only
  expect(found).toBeOk(1, 2);
}

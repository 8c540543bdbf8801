import fc from 'fast-check';
import { windowsFault } from 'faultline/codes/windows';
import { expect, test } from 'vitest';
import { overTheWire } from '../support/faults.ts';

test.each([
  [2, 'ERROR_FILE_NOT_FOUND', 'The file was not found'],
  [24, 'ERROR_BAD_LENGTH', 'Bad length'],
  [258, 'WAIT_TIMEOUT', 'The wait timed out'],
  [1722, 'RPC_S_SERVER_UNAVAILABLE', 'The RPC server cannot be reached'],
  [8409, 'ERROR_DS_DATABASE_ERROR', 'Directory service: database error'],
  [9003, 'DNS_ERROR_RCODE_NAME_ERROR', 'DNS: rcode name error'],
  [10061, 'WSAECONNREFUSED', 'The connection was refused'],
  [0x80004005, 'E_FAIL', 'The operation failed, and gave no reason'],
  [0x80070005, 'E_ACCESSDENIED', 'Permission is denied'],
  // Also the value of OLE_E_FIRST, which only marks where a range starts.
  [0x80040000, 'OLE_E_OLEVERB', 'OLE: oleverb'],
  [0x80041002, 'WBEM_E_NOT_FOUND', 'The WMI object was not found'],
  [0x80041021, 'WBEM_E_INVALID_SYNTAX', 'WMI: invalid syntax'],
])('%i is %s', (number, code, message) => {
  const definition = windowsFault(number);
  expect(definition()).toMatchObject({ code, message, traits: { number, title: message } });
  expect(windowsFault(number | 0)).toBe(definition);
});

test('an HRESULT that wraps a system code is that code', () => {
  expect(windowsFault(0x80070020)).toBe(windowsFault(32));
  expect(windowsFault(-2147024894)).toBe(windowsFault(2));
});

test('they are ordinary definitions', () => {
  const fault = windowsFault(32)({ path: 'C:\\a.txt' });
  expect(fault).toMatchObject({ message: 'Another process has the file open: C:\\a.txt', traits: { retryable: true } });
  expect(overTheWire(fault, windowsFault(32))).toEqual(fault);
  expect(windowsFault(2).traits.retryable).toBe(false);
});

test.each([
  0,
  35,
  9000,
  0x40000,
  0x80070000,
  0x8007ffff,
  0x800400ff,
  2 ** 32 + 2,
  2 - 2 ** 32,
  -2,
  2.5,
  NaN,
  '2',
  null,
])('%s has none', (number) => {
  expect(windowsFault(number)).toBeUndefined();
});

test('no number gives the definition of another', () => {
  const near = fc.tuple(fc.constantFrom(0, 0x80040000, 0x80070000, 0x80090000, 2 ** 32), fc.nat(2000));
  fc.assert(
    fc.property(near, ([base, offset]) => {
      const allowed = [undefined, base + offset, ...(base === 0x80070000 ? [offset] : [])];
      expect(allowed).toContain(windowsFault(base + offset)?.traits.number);
    }),
  );
});

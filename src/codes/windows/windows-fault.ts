import type { Definition } from '../../fault/definition.ts';
import { type SystemContext, system } from '../system/system.ts';
import { windowsNames } from './names.ts';
import { wordsFor } from './wording.ts';

// The upper half of an HRESULT that wraps a system code in its lower half.
const FROM_WIN32 = 0x8007;
const TRANSIENT =
  /^ERROR_((SHARING|LOCK)_VIOLATION|NETNAME_DELETED|(PIPE_)?BUSY|RETRY|(SEM_)?TIMEOUT)$|^WAIT_TIMEOUT$|^WSA(TRY_AGAIN|E(INTR|WOULDBLOCK|CONN(ABORTED|RESET|REFUSED)|TIMEDOUT|(NET|HOST)(DOWN|UNREACH)))$|^RPC_(S_SERVER_(UNAVAILABLE|TOO_BUSY)|E_CALL_REJECTED)$/;

const made = /* @__PURE__ */ new Map<number, Definition<string, SystemContext>>();

/**
 * The definition of a Windows system code, or of an HRESULT in signed or unsigned form. Its code is the name that
 * Windows has for it. An unknown number gives undefined, and so does one that means success.
 * @example
 * windowsFault(-2147024894)?.code; // 'ERROR_FILE_NOT_FOUND'
 */
export function windowsFault(number: number): Definition<string, SystemContext> | undefined {
  if (!Number.isInteger(number) || number < -(2 ** 31) || number >= 2 ** 32) return undefined;
  const unsigned = number >>> 0;
  const name = windowsNames().get(unsigned);
  if (!name) return unsigned >>> 16 === FROM_WIN32 ? windowsFault(unsigned & 0xffff) : undefined;
  if (!made.has(unsigned)) {
    made.set(unsigned, system(name, wordsFor(name), { number: unsigned, retryable: TRANSIENT.test(name) }));
  }
  return made.get(unsigned);
}

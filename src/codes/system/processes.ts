import { system } from './system.ts';

/** There is no such process. @example attempt(work, [ESRCH]) */
export const ESRCH = /* @__PURE__ */ system('ESRCH', 'There is no such process', { number: 3 });

/** A signal interrupted the call. @example attempt(work, [EINTR]) */
export const EINTR = /* @__PURE__ */ system('EINTR', 'A signal interrupted the call', { number: 4, retryable: true });

/** The argument list is too long. @example attempt(work, [E2BIG]) */
export const E2BIG = /* @__PURE__ */ system('E2BIG', 'The argument list is too long', { number: 7 });

/** The file is not a program that can be run. @example attempt(work, [ENOEXEC]) */
export const ENOEXEC = /* @__PURE__ */ system('ENOEXEC', 'The file is not a program that can be run', { number: 8 });

/** There is no child process. @example attempt(work, [ECHILD]) */
export const ECHILD = /* @__PURE__ */ system('ECHILD', 'There is no child process', { number: 10 });

/** The resource is not available just now. @example attempt(work, [EAGAIN]) */
export const EAGAIN = /* @__PURE__ */ system('EAGAIN', 'The resource is not available just now', {
  number: 11,
  retryable: true,
});

/** The operation would have to wait. @example attempt(work, [EWOULDBLOCK]) */
export const EWOULDBLOCK = /* @__PURE__ */ system('EWOULDBLOCK', 'The operation would have to wait', {
  number: 11,
  retryable: true,
});

/** There is not enough memory. @example attempt(work, [ENOMEM]) */
export const ENOMEM = /* @__PURE__ */ system('ENOMEM', 'There is not enough memory', { number: 12 });

/** The memory address is not valid. @example attempt(work, [EFAULT]) */
export const EFAULT = /* @__PURE__ */ system('EFAULT', 'The memory address is not valid', { number: 14 });

/** An argument is not valid. @example attempt(work, [EINVAL]) */
export const EINVAL = /* @__PURE__ */ system('EINVAL', 'An argument is not valid', { number: 22 });

/** An argument is outside the function's domain. @example attempt(work, [EDOM]) */
export const EDOM = /* @__PURE__ */ system('EDOM', "An argument is outside the function's domain", { number: 33 });

/** The result is out of range. @example attempt(work, [ERANGE]) */
export const ERANGE = /* @__PURE__ */ system('ERANGE', 'The result is out of range', { number: 34 });

/** The operation would cause a deadlock. @example attempt(work, [EDEADLK]) */
export const EDEADLK = /* @__PURE__ */ system('EDEADLK', 'The operation would cause a deadlock', { number: 35 });

/** The lock would cause a deadlock. @example attempt(work, [EDEADLOCK]) */
export const EDEADLOCK = /* @__PURE__ */ system('EDEADLOCK', 'The lock would cause a deadlock', { number: 35 });

/** The system lacks this function. @example attempt(work, [ENOSYS]) */
export const ENOSYS = /* @__PURE__ */ system('ENOSYS', 'The system lacks this function', { number: 38 });

/** There is no message of that type. @example attempt(work, [ENOMSG]) */
export const ENOMSG = /* @__PURE__ */ system('ENOMSG', 'There is no message of that type', { number: 42 });

/** The identifier has been removed. @example attempt(work, [EIDRM]) */
export const EIDRM = /* @__PURE__ */ system('EIDRM', 'The identifier has been removed', { number: 43 });

/** The timer has run out. @example attempt(work, [ETIME]) */
export const ETIME = /* @__PURE__ */ system('ETIME', 'The timer has run out', { number: 62 });

/** The package is not installed. @example attempt(work, [ENOPKG]) */
export const ENOPKG = /* @__PURE__ */ system('ENOPKG', 'The package is not installed', { number: 65 });

/** The message is malformed. @example attempt(work, [EBADMSG]) */
export const EBADMSG = /* @__PURE__ */ system('EBADMSG', 'The message is malformed', { number: 74 });

/** The value is too large for its type. @example attempt(work, [EOVERFLOW]) */
export const EOVERFLOW = /* @__PURE__ */ system('EOVERFLOW', 'The value is too large for its type', { number: 75 });

/** A shared library cannot be opened. @example attempt(work, [ELIBACC]) */
export const ELIBACC = /* @__PURE__ */ system('ELIBACC', 'A shared library cannot be opened', { number: 79 });

/** A shared library is corrupt. @example attempt(work, [ELIBBAD]) */
export const ELIBBAD = /* @__PURE__ */ system('ELIBBAD', 'A shared library is corrupt', { number: 80 });

/** The program's library section is corrupt. @example attempt(work, [ELIBSCN]) */
export const ELIBSCN = /* @__PURE__ */ system('ELIBSCN', "The program's library section is corrupt", { number: 81 });

/** The program needs too many shared libraries. @example attempt(work, [ELIBMAX]) */
export const ELIBMAX = /* @__PURE__ */ system('ELIBMAX', 'The program needs too many shared libraries', { number: 82 });

/** A shared library cannot be run by itself. @example attempt(work, [ELIBEXEC]) */
export const ELIBEXEC = /* @__PURE__ */ system('ELIBEXEC', 'A shared library cannot be run by itself', { number: 83 });

/** The bytes are not a valid character. @example attempt(work, [EILSEQ]) */
export const EILSEQ = /* @__PURE__ */ system('EILSEQ', 'The bytes are not a valid character', { number: 84 });

/** The interrupted call must be made again. @example attempt(work, [ERESTART]) */
export const ERESTART = /* @__PURE__ */ system('ERESTART', 'The interrupted call must be made again', {
  number: 85,
  retryable: true,
});

/** There are too many users. @example attempt(work, [EUSERS]) */
export const EUSERS = /* @__PURE__ */ system('EUSERS', 'There are too many users', { number: 87 });

/** The operation is not supported. @example attempt(work, [ENOTSUP]) */
export const ENOTSUP = /* @__PURE__ */ system('ENOTSUP', 'The operation is not supported', { number: 95 });

/** No XENIX semaphore is available. @example attempt(work, [ENAVAIL]) */
export const ENAVAIL = /* @__PURE__ */ system('ENAVAIL', 'No XENIX semaphore is available', { number: 119 });

/** The operation was cancelled. @example attempt(work, [ECANCELED]) */
export const ECANCELED = /* @__PURE__ */ system('ECANCELED', 'The operation was cancelled', { number: 125 });

/** The key is not available. @example attempt(work, [ENOKEY]) */
export const ENOKEY = /* @__PURE__ */ system('ENOKEY', 'The key is not available', { number: 126 });

/** The key has expired. @example attempt(work, [EKEYEXPIRED]) */
export const EKEYEXPIRED = /* @__PURE__ */ system('EKEYEXPIRED', 'The key has expired', { number: 127 });

/** The key has been revoked. @example attempt(work, [EKEYREVOKED]) */
export const EKEYREVOKED = /* @__PURE__ */ system('EKEYREVOKED', 'The key has been revoked', { number: 128 });

/** The key was rejected. @example attempt(work, [EKEYREJECTED]) */
export const EKEYREJECTED = /* @__PURE__ */ system('EKEYREJECTED', 'The key was rejected', { number: 129 });

/** The owner of the lock has died. @example attempt(work, [EOWNERDEAD]) */
export const EOWNERDEAD = /* @__PURE__ */ system('EOWNERDEAD', 'The owner of the lock has died', { number: 130 });

/** The state behind the lock cannot be recovered. @example attempt(work, [ENOTRECOVERABLE]) */
export const ENOTRECOVERABLE = /* @__PURE__ */ system(
  'ENOTRECOVERABLE',
  'The state behind the lock cannot be recovered',
  { number: 131 },
);

/** The text is not valid Unicode. @example attempt(work, [ECHARSET]) */
export const ECHARSET = /* @__PURE__ */ system('ECHARSET', 'The text is not valid Unicode');

/** The system reported an unknown error. @example attempt(work, [UNKNOWN]) */
export const UNKNOWN = /* @__PURE__ */ system('UNKNOWN', 'The system reported an unknown error');

import { system } from './system.ts';

/** The file descriptor is not valid. @example attempt(work, [EBADF]) */
export const EBADF = /* @__PURE__ */ system('EBADF', 'The file descriptor is not valid', { number: 9 });

/** The system has too many open files. @example attempt(work, [ENFILE]) */
export const ENFILE = /* @__PURE__ */ system('ENFILE', 'The system has too many open files', {
  number: 23,
  retryable: true,
});

/** The program file is in use. @example attempt(work, [ETXTBSY]) */
export const ETXTBSY = /* @__PURE__ */ system('ETXTBSY', 'The program file is in use', { number: 26, retryable: true });

/** The file is too large. @example attempt(work, [EFBIG]) */
export const EFBIG = /* @__PURE__ */ system('EFBIG', 'The file is too large', { number: 27 });

/** The stream cannot seek. @example attempt(work, [ESPIPE]) */
export const ESPIPE = /* @__PURE__ */ system('ESPIPE', 'The stream cannot seek', { number: 29 });

/** The file has too many links. @example attempt(work, [EMLINK]) */
export const EMLINK = /* @__PURE__ */ system('EMLINK', 'The file has too many links', { number: 31 });

/** No lock is available. @example attempt(work, [ENOLCK]) */
export const ENOLCK = /* @__PURE__ */ system('ENOLCK', 'No lock is available', { number: 37, retryable: true });

/** The file descriptor is in a bad state. @example attempt(work, [EBADFD]) */
export const EBADFD = /* @__PURE__ */ system('EBADFD', 'The file descriptor is in a bad state', { number: 77 });

/** The file handle is out of date. @example attempt(work, [ESTALE]) */
export const ESTALE = /* @__PURE__ */ system('ESTALE', 'The file handle is out of date', { number: 116 });

/** The file system needs repair. @example attempt(work, [EUCLEAN]) */
export const EUCLEAN = /* @__PURE__ */ system('EUCLEAN', 'The file system needs repair', { number: 117 });

/** The disk quota is used up. @example attempt(work, [EDQUOT]) */
export const EDQUOT = /* @__PURE__ */ system('EDQUOT', 'The disk quota is used up', { number: 122 });

/** There is no data. @example attempt(work, [ENODATA]) */
export const ENODATA = /* @__PURE__ */ system('ENODATA', 'There is no data', { number: 61 });

/** The end of the file was reached. @example attempt(work, [EOF]) */
export const EOF = /* @__PURE__ */ system('EOF', 'The end of the file was reached');

/** The file is of the wrong type or format. @example attempt(work, [EFTYPE]) */
export const EFTYPE = /* @__PURE__ */ system('EFTYPE', 'The file is of the wrong type or format');

/** The object is on another machine. @example attempt(work, [EREMOTE]) */
export const EREMOTE = /* @__PURE__ */ system('EREMOTE', 'The object is on another machine', { number: 66 });

/** The remote file system failed. @example attempt(work, [EDOTDOT]) */
export const EDOTDOT = /* @__PURE__ */ system('EDOTDOT', 'The remote file system failed', { number: 73 });

/** The file is not a XENIX named file. @example attempt(work, [ENOTNAM]) */
export const ENOTNAM = /* @__PURE__ */ system('ENOTNAM', 'The file is not a XENIX named file', { number: 118 });

/** The file is a XENIX named file. @example attempt(work, [EISNAM]) */
export const EISNAM = /* @__PURE__ */ system('EISNAM', 'The file is a XENIX named file', { number: 120 });

/** The font file is malformed. @example attempt(work, [EBFONT]) */
export const EBFONT = /* @__PURE__ */ system('EBFONT', 'The font file is malformed', { number: 59 });

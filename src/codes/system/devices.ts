import { system } from './system.ts';

/** The device failed to read or write. @example attempt(work, [EIO]) */
export const EIO = /* @__PURE__ */ system('EIO', 'The device failed to read or write', { number: 5 });

/** The device or address does not exist. @example attempt(work, [ENXIO]) */
export const ENXIO = /* @__PURE__ */ system('ENXIO', 'The device or address does not exist', { number: 6 });

/** A block device is needed. @example attempt(work, [ENOTBLK]) */
export const ENOTBLK = /* @__PURE__ */ system('ENOTBLK', 'A block device is needed', { number: 15 });

/** There is no such device. @example attempt(work, [ENODEV]) */
export const ENODEV = /* @__PURE__ */ system('ENODEV', 'There is no such device', { number: 19 });

/** The device does not take this control request. @example attempt(work, [ENOTTY]) */
export const ENOTTY = /* @__PURE__ */ system('ENOTTY', 'The device does not take this control request', { number: 25 });

/** The channel number is out of range. @example attempt(work, [ECHRNG]) */
export const ECHRNG = /* @__PURE__ */ system('ECHRNG', 'The channel number is out of range', { number: 44 });

/** Level 2 is out of step. @example attempt(work, [EL2NSYNC]) */
export const EL2NSYNC = /* @__PURE__ */ system('EL2NSYNC', 'Level 2 is out of step', { number: 45 });

/** Level 3 has stopped. @example attempt(work, [EL3HLT]) */
export const EL3HLT = /* @__PURE__ */ system('EL3HLT', 'Level 3 has stopped', { number: 46 });

/** Level 3 was reset. @example attempt(work, [EL3RST]) */
export const EL3RST = /* @__PURE__ */ system('EL3RST', 'Level 3 was reset', { number: 47 });

/** The link number is out of range. @example attempt(work, [ELNRNG]) */
export const ELNRNG = /* @__PURE__ */ system('ELNRNG', 'The link number is out of range', { number: 48 });

/** No protocol driver is attached. @example attempt(work, [EUNATCH]) */
export const EUNATCH = /* @__PURE__ */ system('EUNATCH', 'No protocol driver is attached', { number: 49 });

/** No CSI structure is free. @example attempt(work, [ENOCSI]) */
export const ENOCSI = /* @__PURE__ */ system('ENOCSI', 'No CSI structure is free', { number: 50 });

/** Level 2 has stopped. @example attempt(work, [EL2HLT]) */
export const EL2HLT = /* @__PURE__ */ system('EL2HLT', 'Level 2 has stopped', { number: 51 });

/** The exchange is not valid. @example attempt(work, [EBADE]) */
export const EBADE = /* @__PURE__ */ system('EBADE', 'The exchange is not valid', { number: 52 });

/** The request descriptor is not valid. @example attempt(work, [EBADR]) */
export const EBADR = /* @__PURE__ */ system('EBADR', 'The request descriptor is not valid', { number: 53 });

/** The exchange is full. @example attempt(work, [EXFULL]) */
export const EXFULL = /* @__PURE__ */ system('EXFULL', 'The exchange is full', { number: 54 });

/** There is no anode. @example attempt(work, [ENOANO]) */
export const ENOANO = /* @__PURE__ */ system('ENOANO', 'There is no anode', { number: 55 });

/** The request code is not valid. @example attempt(work, [EBADRQC]) */
export const EBADRQC = /* @__PURE__ */ system('EBADRQC', 'The request code is not valid', { number: 56 });

/** The slot is not valid. @example attempt(work, [EBADSLT]) */
export const EBADSLT = /* @__PURE__ */ system('EBADSLT', 'The slot is not valid', { number: 57 });

/** The device is not a stream. @example attempt(work, [ENOSTR]) */
export const ENOSTR = /* @__PURE__ */ system('ENOSTR', 'The device is not a stream', { number: 60 });

/** The stream resources are used up. @example attempt(work, [ENOSR]) */
export const ENOSR = /* @__PURE__ */ system('ENOSR', 'The stream resources are used up', { number: 63 });

/** The stream pipe failed. @example attempt(work, [ESTRPIPE]) */
export const ESTRPIPE = /* @__PURE__ */ system('ESTRPIPE', 'The stream pipe failed', { number: 86 });

/** The remote device failed to read or write. @example attempt(work, [EREMOTEIO]) */
export const EREMOTEIO = /* @__PURE__ */ system('EREMOTEIO', 'The remote device failed to read or write', {
  number: 121,
});

/** The drive is empty. @example attempt(work, [ENOMEDIUM]) */
export const ENOMEDIUM = /* @__PURE__ */ system('ENOMEDIUM', 'The drive is empty', { number: 123 });

/** The medium is of the wrong type. @example attempt(work, [EMEDIUMTYPE]) */
export const EMEDIUMTYPE = /* @__PURE__ */ system('EMEDIUMTYPE', 'The medium is of the wrong type', { number: 124 });

/** The radio is switched off. @example attempt(work, [ERFKILL]) */
export const ERFKILL = /* @__PURE__ */ system('ERFKILL', 'The radio is switched off', { number: 132 });

/** A memory page has a hardware fault. @example attempt(work, [EHWPOISON]) */
export const EHWPOISON = /* @__PURE__ */ system('EHWPOISON', 'A memory page has a hardware fault', { number: 133 });

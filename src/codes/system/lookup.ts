import { system } from './system.ts';

/** The host has no address in that family. @example attempt(work, [EAI_ADDRFAMILY]) */
export const EAI_ADDRFAMILY = /* @__PURE__ */ system('EAI_ADDRFAMILY', 'The host has no address in that family');

/** The flags of the name lookup are not valid. @example attempt(work, [EAI_BADFLAGS]) */
export const EAI_BADFLAGS = /* @__PURE__ */ system('EAI_BADFLAGS', 'The flags of the name lookup are not valid');

/** The hints of the name lookup are not valid. @example attempt(work, [EAI_BADHINTS]) */
export const EAI_BADHINTS = /* @__PURE__ */ system('EAI_BADHINTS', 'The hints of the name lookup are not valid');

/** The name lookup was cancelled. @example attempt(work, [EAI_CANCELED]) */
export const EAI_CANCELED = /* @__PURE__ */ system('EAI_CANCELED', 'The name lookup was cancelled');

/** The name lookup failed for good. @example attempt(work, [EAI_FAIL]) */
export const EAI_FAIL = /* @__PURE__ */ system('EAI_FAIL', 'The name lookup failed for good');

/** The name lookup does not support that address family. @example attempt(work, [EAI_FAMILY]) */
export const EAI_FAMILY = /* @__PURE__ */ system('EAI_FAMILY', 'The name lookup does not support that address family');

/** The name lookup ran out of memory. @example attempt(work, [EAI_MEMORY]) */
export const EAI_MEMORY = /* @__PURE__ */ system('EAI_MEMORY', 'The name lookup ran out of memory');

/** The host has no address. @example attempt(work, [EAI_NODATA]) */
export const EAI_NODATA = /* @__PURE__ */ system('EAI_NODATA', 'The host has no address');

/** The host or service is unknown. @example attempt(work, [EAI_NONAME]) */
export const EAI_NONAME = /* @__PURE__ */ system('EAI_NONAME', 'The host or service is unknown');

/** The result of the name lookup does not fit its buffer. @example attempt(work, [EAI_OVERFLOW]) */
export const EAI_OVERFLOW = /* @__PURE__ */ system(
  'EAI_OVERFLOW',
  'The result of the name lookup does not fit its buffer',
);

/** The name lookup gave an unknown protocol. @example attempt(work, [EAI_PROTOCOL]) */
export const EAI_PROTOCOL = /* @__PURE__ */ system('EAI_PROTOCOL', 'The name lookup gave an unknown protocol');

/** The service is not offered for that type of socket. @example attempt(work, [EAI_SERVICE]) */
export const EAI_SERVICE = /* @__PURE__ */ system('EAI_SERVICE', 'The service is not offered for that type of socket');

/** The name lookup does not support that type of socket. @example attempt(work, [EAI_SOCKTYPE]) */
export const EAI_SOCKTYPE = /* @__PURE__ */ system(
  'EAI_SOCKTYPE',
  'The name lookup does not support that type of socket',
);

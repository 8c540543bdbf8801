import type { Limits } from './copy/reach.ts';
import { Redactor } from './redactor.ts';
import { isStrict } from './settings.ts';
import { allowedPartOf } from './strict/allowed.ts';

/** For whatever records a failure. It is apart from `Redactor` so that `toError` and `serialize` do not bundle strict mode. */
export function recordRedactor(limits?: Limits, strict: boolean = isStrict()): Redactor {
  return new Redactor('record', limits, strict ? allowedPartOf : undefined);
}

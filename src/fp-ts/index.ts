export { fromEither, fromTaskEither, toEither, toTaskEither } from './convert.ts';
export { matchLeft, recoverLeft } from './pipe.ts';
export { faultSemigroup } from './semigroup.ts';

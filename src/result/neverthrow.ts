// Exported straight from index.ts, these would make it import neverthrow, which a bundler then keeps in every program.
export { err, errAsync, ok, okAsync, Result, ResultAsync } from 'neverthrow';

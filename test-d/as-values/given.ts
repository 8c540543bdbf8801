// The files of this folder use each exported function as a value: passed to `.then` and `.map`, and through `ReturnType` and
// `Parameters`. A new overload or a wider parameter can break these uses and leave every call as it was.
import type { Result, ResultAsync } from 'faultline';
import type { Busy } from '../faults.js';

export type Count = Result<number, Busy>;
export type Later = ResultAsync<number, Busy>;

export declare function a<Value>(): Value;
export declare function promiseOf<Value>(): Promise<Value>;
export declare function listOf<Value>(): Value[];
/** For a function whose second parameter refuses the index that a list's `map` passes. */
export declare function okOf<Value>(): Result<Value, never>;

// With `await` or an index, the compiler would infer the result from the type that the test expects.
export declare function settled<Value>(promise: Promise<Value>): [Value][Value extends unknown ? 0 : never];
export declare function first<Value>(list: Value[]): [Value][Value extends unknown ? 0 : never];

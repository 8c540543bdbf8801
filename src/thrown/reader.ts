// The core imports a reader as `#reader`. `faultline/mini` binds that name to basic-reader.ts, and every other entry point
// to foreign/reader.ts. A reader is a module, and no object, so that a bundler keeps only the members that are used.
import type { Fault } from '../fault/fault.ts';
import type { Fields } from '../fault/fields.ts';
import type { Nature } from './platform.ts';

export interface DescribeOptions {
  /** Leaves out the stack, which the engine formats when it is first read. That costs more than all the rest. */
  readonly withoutStack?: boolean;
  /** Leaves an error that has no name without one, rather than calling it `Error`. A name marks a fault as foreign. */
  readonly nameless?: boolean;
}

/** Says what a thrown value is. No member throws. */
export interface Reader {
  /** Anything as a frozen fault. */
  describe(value: unknown, options?: DescribeOptions): Fault;
  /** As much of a description as it takes to know the code and to quote the message. */
  outline(value: unknown): Fault;
  /** One line for a value that is no error. */
  sayValue(value: unknown): string;
  nameOf(error: unknown): unknown;
  /** The names by which a program may know the error that a fault describes, the closest first. */
  namesOf(fault: Fault): readonly string[];
  innerOf(error: unknown): { readonly cause?: unknown };
  /** Whether an error only delivers its cause, unlike one that a program made in order to say something else. */
  isEnvelope(error: unknown, cause: unknown): boolean;
  /** What the outermost link that says so says about trying again, and about how long to wait. */
  natureOf(value: unknown): Nature | undefined;
  retryAfterOf(value: unknown): number | Date | undefined;
  /** The server's own words in a body that is no problem, and in the other members of a problem. */
  reasonInBody(body: unknown, isPlainText: boolean): string | undefined;
  reasonInProblem(problem: Fields): string | undefined;
  /** Whether this is called inside a driver's transaction that refuses a promise. */
  isInSyncTransaction(): boolean;
}

/** Compiles only if a module has all that the interface asks for. */
export type Implements<Interface, Module extends Interface> = Module;

// The core imports a policy as `#policy`. `faultline/mini` binds that name to basic-policy.ts, and every other entry point
// to redact/policy.ts.
import type { Issue } from '../fault/built-in.ts';
import type { AnyFault, Fault } from '../fault/fault.ts';
import { type SharedMap, sharedMap } from '../fault/realm.ts';
import type { SchemaIssue } from '../fault/schema.ts';

/** The input behind each list of issues that only the basic policy has seen. */
export const refusedInputs: SharedMap<readonly [input: unknown]> = /* @__PURE__ */ sharedMap('refusedInputs');

/**
 * Who gets a value, which decides what is guessed about a public key. For a `record`, such as a log, it is like any
 * other key. Another `program` may pass it on, so what is only likely to be a credential stays. A `client` gets it as
 * it is declared.
 */
export type Audience = 'record' | 'program' | 'client';

/** For one failure and whatever goes out with it. Give it the failure first. No method throws, or writes to its input. */
export interface Redaction {
  /** Any value as a fault whose message, stack and context are safe to show. */
  fault(value: unknown): Fault;
  /** A `public` text is made of what is declared for clients alone. */
  text(text: string, voice?: 'message' | 'public'): string;
}

/** The safe copy of a fault, and a function that gives its error the context and the cause. */
export type ErrorParts = readonly [safe: Fault, fill: (error: Error) => void];

/** Makes a fault safe to show. */
export interface Policy {
  /** One for each audience, so that a bundle has strict mode only if it records a failure. */
  recordRedaction(): Redaction;
  programRedaction(): Redaction;
  /** The message as another fault's message may quote it. The exits apply the rest of the policy to that fault. */
  safeMessage(fault: AnyFault): string;
  errorPartsOf(fault: Fault): ErrorParts;
  /** A validator's issues in plain form. Some libraries quote the value that they refused, which may be a password. */
  withoutRefused(issues: readonly SchemaIssue[], input: unknown): Issue[];
  /** The start of a text that belongs to no fault, cut so that no part of a credential is left to pass unknown. */
  excerpt(text: string, most: number): string;
  /** Whether a sender may have hidden a value for having this name. */
  mayBeHidden(name: unknown): boolean;
}

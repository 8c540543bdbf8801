import type { Fault } from '../fault/fault.ts';
import type { Audience } from '../secrets/policy.ts';
import { copyChain } from './copy/fault.ts';
import { Inspection } from './copy/inspection.ts';
import { type Limits, reachFor, WHOLE } from './copy/reach.ts';
import { copyValue } from './copy/value.ts';
import { DATA, Walk } from './copy/walk.ts';
import { Findings } from './find/findings.ts';
import { credentialsIn } from './find/in-code.ts';
import { isStrict } from './settings.ts';
import { piecesOf } from './text/pieces.ts';
import { merged, type Span } from './text/spans.ts';

interface RedactorOptions {
  /** Those of the writer. Without them, all of a value is copied. */
  readonly limits?: Limits | undefined;
  readonly audience?: Audience | undefined;
  /** By default, a record is strict if `setRedaction` says so. */
  readonly strict?: boolean;
}

/**
 * The whole policy, for one value and whatever goes out with it. Each call copies as much as the limits let out
 * (`copy/`), finds the secrets in it (`find/`), and then hides them (`hide/`).
 *
 * What it learns from one call it applies to the later ones, so give it the failure first. No method throws, or writes
 * to its input.
 */
export class Redactor {
  readonly #findings: Findings;
  #walk: Walk;
  #study: Walk | undefined;
  #inspection: Inspection | undefined;

  constructor({ limits, audience = 'record', strict = audience === 'record' && isStrict() }: RedactorOptions = {}) {
    this.#findings = new Findings(audience);
    this.#walk = new Walk(this.#findings, limits ? reachFor(limits) : WHOLE, { strict });
  }

  /** Any value as a fault whose whole chain is a redacted copy. Asked for a link of that chain, it gives that link's copy. */
  fault(value: unknown): Fault {
    const copy = this.#walk.faults.get(value) ?? copyChain(this.#walk, value, 0);
    this.#walk.finish(value);
    return copy;
  }

  /** Each fault or error that has been copied, with its copy. */
  get copies(): ReadonlyMap<unknown, Fault> {
    return this.#walk.faults;
  }

  /** Reads a failure only for its secrets. Each call has all the room, and passes over what an earlier one has read. */
  study(value: unknown): void {
    this.#study ??= new Walk(this.#findings, this.#walk.reach);
    this.#study.renew();
    if (!this.#study.faults.has(value)) copyChain(this.#study, value, 0);
    this.#study.finish(value);
  }

  /** Gives later calls all the room again, and keeps what was learned. Says whether the earlier calls ran out of it. */
  renew(): boolean {
    const { isFull, isCut, reach, options } = this.#walk;
    // The old walk would hand out the copies that were cut.
    if (isFull && isCut) this.#walk = new Walk(this.#findings, reach, options);
    else this.#walk.renew();
    return isFull;
  }

  /** A redacted copy of other data. */
  data(value: unknown): unknown {
    const holder = { value };
    this.#walk.startKey();
    copyValue(this.#walk, holder, 'value', value, DATA);
    this.#walk.finish(value);
    return holder.value;
  }

  /** Another text, such as a log line's own message. A `public` one is made of what is declared for clients alone. */
  text(text: string, voice: 'message' | 'public' = 'message'): string {
    const holder = { text };
    this.#walk.texts.add(holder, 'text', text, voice);
    this.#walk.texts.finish();
    return holder.text;
  }

  /** What must be hidden of source code, to which the rules for prose do not apply. */
  spansInCode(code: string): Span[] {
    return merged([...credentialsIn(code), ...(this.#findings.secrets?.spansIn(piecesOf(code)) ?? [])]);
  }

  /** Whether an object holds anything to hide, in the data that it stands for or in the fields that an inspector shows. */
  hidesIn(object: object): boolean {
    this.#inspection ??= new Inspection(this.#findings);
    return this.#inspection.hidesIn(object);
  }
}

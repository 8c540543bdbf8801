import type { Fault } from '../fault/fault.ts';
import type { Fields } from '../fault/fields.ts';
import { UNREADABLE } from '../fault/inspect.ts';
import type { Audience } from '../secrets/policy.ts';
import { copyChain } from './copy/fault.ts';
import { copyFields } from './copy/fields.ts';
import { Inspection } from './copy/inspection.ts';
import { type Limits, reachFor, WHOLE } from './copy/reach.ts';
import { type Allowed, DATA, Walk } from './copy/walk.ts';
import { Findings } from './find/findings.ts';
import { credentialsIn } from './find/in-code.ts';
import { piecesOf } from './text/pieces.ts';
import { merged, type Span } from './text/spans.ts';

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

  /** In strict mode, the failures whose secrets have not been needed yet. */
  readonly #unread: unknown[] = [];

  /** `limits` are the writer's. Without them, all of a value is copied. For a record, call `recordRedactor`. */
  constructor(audience: Audience, limits?: Limits, allowed?: Allowed) {
    this.#findings = new Findings(audience);
    this.#walk = new Walk(this.#findings, limits ? reachFor(limits) : WHOLE, { allowed });
  }

  /** Any value as a fault whose whole chain is a redacted copy. Asked for a link of that chain, it gives that link's copy. */
  fault(value: unknown): Fault {
    try {
      return this.#walk.faults.get(value) ?? this.#copy(value);
    } catch {
      // Out of memory or of stack, with copies that are not redacted yet.
      this.#walk = new Walk(this.#findings, this.#walk.reach, this.#walk.options);
      this.#findings.giveUp();
      return { code: 'UNEXPECTED', message: UNREADABLE, context: {} };
    }
  }

  #copy(value: unknown): Fault {
    const walk = this.#walk;
    const copy = copyChain(walk, value, 0);
    if (walk.options.allowed) this.#unread.push(value);
    if (walk.hasDeclaredKeys) this.#readRest();
    walk.finish(value);
    return copy;
  }

  /** What strict mode leaves out may hold a secret that a loggable value or the caller's own text quotes. */
  #readRest(): void {
    for (const value of this.#unread.splice(0)) this.study(value);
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
    return Object.values(this.fields({ value }))[0];
  }

  /** The same for fields that go out beside a failure. They are the caller's choice, so strict mode leaves their keys. */
  fields(fields: Fields): Fields {
    const copy = {};
    copyFields(this.#walk, fields, copy, DATA, { code: 'FIELDS', message: '', context: fields });
    if (this.#walk.options.allowed) this.#unread.push(fields);
    this.#readRest();
    this.#walk.finish(fields);
    return copy;
  }

  /** Another text, such as a log line's own message. A `public` one is made of what is declared for clients alone. */
  text(text: string, voice: 'message' | 'public' = 'message'): string {
    const holder = { text };
    this.#readRest();
    this.#walk.texts.add(holder, 'text', text, voice);
    this.#walk.texts.finish();
    return holder.text;
  }

  /** What must be hidden of source code, to which the rules for prose do not apply. */
  spansInCode(code: string): Span[] {
    this.#readRest();
    return merged([...credentialsIn(code), ...(this.#findings.secrets?.spansIn(piecesOf(code)) ?? [])]);
  }

  /** Whether an object holds anything to hide, in the data that it stands for or in the fields that an inspector shows. */
  hidesIn(object: object): boolean {
    this.#inspection ??= new Inspection(this.#findings);
    return this.#inspection.hidesIn(object);
  }
}

// A part that was cut is still looked through, since what is shown may quote it. Only its keys are judged, which is far
// quicker than reading texts.
import { type Fault, isFault } from '../../fault/fault.ts';
import { isError, tagOf } from '../../fault/inspect.ts';
import { carriedBy } from '../../fault/origin.ts';
import { type Side, sideOf } from '../../foreign/inputs/fields.ts';
import { summaryOf } from '../../foreign/live.ts';
import type { Reach } from '../copy/reach.ts';
import { roleOfField } from '../keys/roles.ts';
import {
  isMeantToTravel,
  isPublicKey,
  verdictByDeclaration,
  verdictByName,
  verdictOnField,
  verdictOnPublicKey,
} from '../keys/verdicts.ts';
import type { Source } from '../quotes/known-secrets.ts';
import type { Findings } from './findings.ts';
import { InputReader } from './in-inputs.ts';
import { Visits } from './visits.ts';

/** Only a Proxy that makes values up should get this far. */
const MOST_VALUES = 20_000_000;

/** No getter is called, since one can make up values for ever. */
function stored(object: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

export class Skimmer {
  readonly inputs: InputReader;
  readonly #findings: Findings;
  readonly #visits = new Visits<Side | undefined>((object, side) => this.#open(object, side), MOST_VALUES);

  constructor(findings: Findings, reach: Reach) {
    this.#findings = findings;
    this.inputs = new InputReader(findings, reach, (failure) => this.skim(failure));
  }

  skim(root: unknown): void {
    this.#visits.meet(root, undefined);
    if (this.#visits.isSpent) this.#findings.giveUp();
  }

  #open(object: object, side: Side | undefined): void {
    const visits = this.#visits;
    // A sparse list may be vast.
    if (Array.isArray(object))
      for (const item of object.length > 1e6 ? Object.values(object) : object) visits.meet(item, side);
    else if (Object.getPrototypeOf(object) === Object.prototype) this.#openPlain(object, side);
    else if (isError(object)) this.#openError(object);
    else if (/^(?:Map|Headers)$/.test(tagOf(object))) {
      for (const [key, value] of (tagOf(object) === 'Map' ? Map : Headers).prototype.entries.call(object)) {
        const source = verdictByName(key, value);
        if (source) this.#findings.addSecret(value, source);
        else visits.meet(value, side);
        visits.meet(key, side);
      }
    } else if (tagOf(object) === 'Set') Set.prototype.forEach.call(object, (item) => visits.meet(item, side));
    else if (!ArrayBuffer.isView(object) && !summaryOf(object)) this.#openPlain(object, side);
  }

  #openPlain(object: object, side: Side | undefined): void {
    if ('context' in object && isFault(object)) {
      this.#visits.meet(stored(object, 'cause'), 'value');
      this.#openFields(object.context, sideOf(object), object);
    } else this.#openFields(object, side);
  }

  #openError(error: Error): void {
    const fault = carriedBy(error);
    this.#visits.meet(fault ?? stored(error, 'cause'), 'value');
    if (fault) return;
    this.#visits.meet(stored(error, 'errors'), 'error');
    this.#openFields(error, 'error');
  }

  #openFields(owner: object, side: Side | undefined, fault?: Fault): void {
    for (const key of Object.keys(owner)) {
      const value = stored(owner, key);
      const source = fault ? this.#verdictInContext(fault, key, value) : verdictOnField(owner, key, value);
      const role = side && roleOfField(owner, key, value, side, fault);
      if (source) this.#findings.addSecret(value, source);
      else if (role === 'input' || role === 'command') this.inputs.read(owner, key, value, role);
      else this.#visits.meet(value, role);
    }
  }

  #verdictInContext(fault: Fault, key: string, value: unknown): Source | undefined {
    const source = verdictByDeclaration(fault, key) ?? verdictOnField(fault.context, key, value);
    if (!source || source === 'declared') return source;
    if (isPublicKey(fault, key)) return verdictOnPublicKey(fault, key, value, this.#findings.audience);
    return isMeantToTravel(fault, key, value) ? undefined : source;
  }
}

// Whether an object can be handed on as it is. Each object is looked at once, however many others lead to it.
import { safely, tagOf } from '../../fault/inspect.ts';
import type { Findings } from '../find/findings.ts';
import { WHOLE } from './reach.ts';
import { copyValue, inspectedFields } from './value.ts';
import { DATA, Walk } from './walk.ts';

/** What was cut was not read, so it counts as hidden. A URL encodes the marker. */
const MARKER = /(?:\[|%5B)redacted|\[cut: /;

function membersOf(copy: object): unknown[] {
  if (copy instanceof Map) return [...copy.keys(), ...copy.values()];
  if (copy instanceof Set) return [...copy];
  if (Array.isArray(copy)) return copy;
  return tagOf(copy) === 'URL' ? [`${copy}`] : ArrayBuffer.isView(copy) ? [] : Object.entries(copy).flat();
}

export class Inspection {
  readonly #walk: Walk;
  readonly #copies = new Map<object, object>();
  /** For each copy that has been looked at, those that hold it. */
  readonly #holders = new Map<object, object[]>();
  readonly #hiding = new Set<object>();

  constructor(findings: Findings) {
    this.#walk = new Walk(findings, WHOLE, { inspects: true });
  }

  hidesIn(object: object): boolean {
    const copy = this.#copies.get(object) ?? this.#copy(object);
    return this.#hiding.has(copy);
  }

  #copy(object: object): object {
    const root = {};
    const views = [object, safely(() => inspectedFields(object))];
    copyValue(this.#walk, root, 'views', views, DATA);
    this.#walk.finish(views);
    this.#copies.set(object, root);

    const fresh: object[] = [root];
    const hiding: object[] = [];
    // An array's iterator also visits what is added on the way.
    for (const copy of fresh) {
      for (const member of membersOf(copy)) {
        if (typeof member === 'string' && MARKER.test(member)) hiding.push(copy);
        if (typeof member !== 'object' || !member) continue;
        if (this.#hiding.has(member)) hiding.push(copy);
        if (this.#holders.get(member)?.push(copy)) continue;
        this.#holders.set(member, [copy]);
        fresh.push(member);
      }
    }
    for (const copy of hiding) {
      if (this.#hiding.has(copy)) continue;
      this.#hiding.add(copy);
      for (const holder of this.#holders.get(copy) ?? []) hiding.push(holder);
    }
    return root;
  }
}

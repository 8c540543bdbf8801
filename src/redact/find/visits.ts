/** Deeper objects wait for their turn, so that no depth overflows the stack. */
const MOST_NESTED = 16;
/** To look at this many values again is quicker than to remember the object that holds them. */
const FEW = 16;

/** Opens the objects of a graph in linear time, whatever its depth and its cycles. A small one may be opened twice. */
export class Visits<Area> {
  readonly #open: (object: object, area: Area) => void;
  readonly #done = new Set<object>();
  readonly #path: object[] = [];
  readonly #waiting: [object, Area][] = [];
  #count = 0;
  readonly #room: number;

  /** `open` calls `meet` with each value of an object. No more than `most` values are met. */
  constructor(open: (object: object, area: Area) => void, most: number) {
    this.#open = open;
    this.#room = most;
  }

  get isSpent(): boolean {
    return this.#count > this.#room;
  }

  meet(value: unknown, area: Area): void {
    const start = ++this.#count;
    if (typeof value !== 'object' || !value || this.isSpent || this.#path.includes(value) || this.#done.has(value))
      return;
    if (this.#path.length >= MOST_NESTED) {
      this.#done.add(value);
      this.#waiting.push([value, area]);
      return;
    }
    this.#path.push(value);
    this.#tryToOpen(value, area);
    if (this.#count - start > FEW) this.#done.add(value);
    while (this.#path.length === 1 && this.#waiting.length > 0)
      for (const next of this.#waiting.splice(0)) this.#tryToOpen(...next);
    this.#path.pop();
  }

  #tryToOpen(object: object, area: Area): void {
    try {
      this.#open(object, area);
    } catch {
      // What cannot be read was not quoted either.
    }
  }
}

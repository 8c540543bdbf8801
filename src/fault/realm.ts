// A program may load this package twice, as ESM and as CommonJS or in two versions. What one copy knows about a fault,
// and cannot put in it, the other must know too.

export interface SharedMap<Value> {
  get(key: unknown): Value | undefined;
  set(key: object, value: Value): void;
}

/** A WeakMap that every copy finds under one name, which is why a name's meaning must never change. */
/* @__NO_SIDE_EFFECTS__ */
export function sharedMap<Value>(name: string): SharedMap<Value> {
  const symbol = Symbol.for(`faultline.${name}`);
  let map: WeakMap<object, Value> | undefined;
  return {
    get(key) {
      map ??= Reflect.get(globalThis, symbol);
      // A WeakMap has nothing under a primitive.
      return map?.get(key as object);
    },
    set(key, value) {
      if (!map) {
        // It is made late, since an import must have no effect. Where the global object is frozen, it stays this copy's.
        Reflect.defineProperty(globalThis, symbol, { value: new WeakMap() });
        map = Reflect.get(globalThis, symbol) ?? new WeakMap();
      }
      map?.set(key, value);
    },
  };
}

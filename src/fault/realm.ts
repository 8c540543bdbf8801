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
  const own = new WeakMap<object, Value>();
  let map: typeof own | undefined;
  const found = (): typeof own => {
    // It is put there late, since an import must have no effect. A frozen global object leaves each copy its own.
    if (!map) Reflect.defineProperty(globalThis, symbol, { value: own });
    map ??= Reflect.get(globalThis, symbol);
    return map ?? own;
  };
  // A WeakMap has nothing under a primitive.
  return { get: (key) => found().get(key as object), set: (key, value) => found().set(key, value) };
}

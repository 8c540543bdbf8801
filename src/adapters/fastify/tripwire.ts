// A response schema or a serialiser chooses what Fastify sends of a value, and may well leave its failures out.
import { hasMethod } from '../../fault/inspect.ts';
import { isIterator } from '../../http/streams.ts';
import { requireJson } from '../../http/success.ts';

/** The value, if JSON can hold it. Otherwise a view of it, which throws once a serialiser comes to the part at fault. */
export function withTripwire(whole: unknown): unknown {
  const views = new Map<object, unknown>();
  // JSON would make `{}` of these, and so never come to what they hold.
  const isOpaque = (part: object): boolean =>
    Object.keys(part).length === 0 || hasMethod(part, 'then') || isIterator(part);

  function checked(part: object): unknown {
    try {
      requireJson(part);
      return part;
    } catch (refusal) {
      // A Result is at fault itself, and a value without end has no part to look for.
      if (hasMethod(part, 'andThen') || refusal instanceof RangeError) throw refusal;
      return viewOf(part, isOpaque(part) ? refusal : undefined, member);
    }
  }

  function member(part: unknown): unknown {
    if (typeof part !== 'object' || !part || ArrayBuffer.isView(part)) return part;
    // Ordinary data is not searched again: each of a thousand rows may lead back to the whole.
    const isData = (): boolean => part !== whole && !isOpaque(part) && !hasMethod(part, 'andThen');
    if (!views.has(part)) views.set(part, isData() ? viewOf(part, undefined, member) : checked(part));
    return views.get(part);
  }

  return member(whole);
}

/** With a `refusal`, the object itself cannot be sent. */
function viewOf(source: object, refusal: unknown, member: (part: unknown) => unknown): object {
  // A Proxy must repeat the members of a frozen target.
  return new Proxy(Array.isArray(source) ? [...source] : { ...source }, {
    getPrototypeOf: () => Object.getPrototypeOf(source),
    get(_, key, view): unknown {
      const value: unknown = Reflect.get(source, key);
      if (key === 'toJSON' && !value && refusal) throw refusal;
      if (typeof value !== 'function' || key === 'constructor') return member(value);
      // A list's methods hand its items to callbacks. Those of a class may need its private fields.
      return (...args: unknown[]) =>
        Array.isArray(source) ? value.apply(view, args) : member(value.apply(source, args));
    },
  });
}

// A response schema or a serialiser chooses what Fastify sends of a value, and may well leave its failures out.
import { isPlain } from '../../fault/fault.ts';
import { hasMethod } from '../../http/search.ts';
import { isIterator } from '../../http/streams.ts';
import { requireJson } from '../../http/success.ts';

const views: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The value, if JSON can hold it. Otherwise a view of it, which throws once a serialiser comes to the part at fault. */
export function withTripwire(value: unknown): unknown {
  if (typeof value !== 'object' || !value || views.has(value)) return value;
  try {
    requireJson(value);
    return value;
  } catch (refusal) {
    // A Result is at fault itself, and a value without end has no part to look for.
    if (hasMethod(value, 'andThen') || refusal instanceof RangeError) throw refusal;
    const view = viewOf(value, refusal);
    views.add(view);
    return view;
  }
}

function viewOf(source: object, refusal: unknown): object {
  const isData = Array.isArray(source) || isPlain(source);
  // JSON would make `{}` of these, and so never come to what they hold.
  const isOpaque = Object.keys(source).length === 0 || hasMethod(source, 'then') || isIterator(source);
  // A Proxy must repeat the members of a frozen target.
  return new Proxy(Array.isArray(source) ? [...source] : { ...source }, {
    getPrototypeOf: () => Object.getPrototypeOf(source),
    get(_, key, view): unknown {
      const member: unknown = Reflect.get(source, key);
      if (key === 'toJSON' && !member && isOpaque) throw refusal;
      if (typeof member !== 'function' || key === 'constructor') return withTripwire(member);
      // The methods of a class may need its private fields.
      return (...args: unknown[]) => withTripwire(member.apply(isData ? view : source, args));
    },
  });
}

// A response schema or a serialiser chooses what Fastify sends of a value, and may well leave its failures out.
import { hasMethod } from '../../http/search.ts';
import { isIterator } from '../../http/streams.ts';
import { requireJson } from '../../http/success.ts';

/** What stands for each object, so that one which is read in a loop is searched once. */
type Views = Map<object, unknown>;

/** The value, if JSON can hold it. Otherwise a view of it, which throws once a serialiser comes to the part at fault. */
export function withTripwire(value: unknown, views: Views = new Map()): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (views.has(value)) return views.get(value);
  try {
    requireJson(value);
    views.set(value, value);
  } catch (refusal) {
    // A Result is at fault itself, and a value without end has no part to look for.
    if (hasMethod(value, 'andThen') || refusal instanceof RangeError) throw refusal;
    views.set(value, viewOf(value, refusal, views));
  }
  return views.get(value);
}

function viewOf(source: object, refusal: unknown, views: Views): object {
  // JSON would make `{}` of these, and so never come to what they hold.
  const isOpaque = Object.keys(source).length === 0 || hasMethod(source, 'then') || isIterator(source);
  // A Proxy must repeat the members of a frozen target.
  return new Proxy(Array.isArray(source) ? [...source] : { ...source }, {
    getPrototypeOf: () => Object.getPrototypeOf(source),
    get(_, key, view): unknown {
      const member: unknown = Reflect.get(source, key);
      if (key === 'toJSON' && !member && isOpaque) throw refusal;
      if (typeof member !== 'function' || key === 'constructor') return withTripwire(member, views);
      // A list's methods hand its items to callbacks. Those of a class may need its private fields.
      return (...args: unknown[]) =>
        Array.isArray(source) ? member.apply(view, args) : withTripwire(member.apply(source, args));
    },
  });
}

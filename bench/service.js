// What a running service has already done, so that the library's call sites are as polymorphic as they are there.
import { defineFault, deserialize, err, match, serialize } from '../dist/index.js';
import { kept } from './compare.js';

for (let i = 0; i < 50; i++) {
  const message = i % 5 ? `Case {key${i}} failed` : (context) => `Case ${context[`key${i}`]} failed`;
  const OTHER = defineFault(`OTHER_${i}`, i % 2 ? { message, status: 400 + i } : message);
  const handlers = { ok: () => 0, [OTHER.code]: () => i };
  for (let call = 0; call < 2000; call++) {
    const fault = OTHER({ [`key${i}`]: i % 3 ? 'text' : call }, i % 7 ? undefined : { cause: i });
    kept.value = match(err(fault), handlers);
    if (call < 20) kept.value = deserialize(JSON.stringify(serialize(fault)));
  }
}

function nested(depth, make) {
  return depth ? nested(depth - 1, make) : make();
}

/** Three native errors, each with a code, a field and a ten-frame stack in this file. */
export function errorChain() {
  const make = (message, fields, cause) =>
    nested(10, () => Object.assign(new Error(message, cause && { cause }), fields));
  const refused = make('connect ECONNREFUSED 127.0.0.1:5432', { code: 'ECONNREFUSED', port: 5432 });
  const query = make('Query on orders failed', { code: 'QUERY_FAILED', table: 'orders' }, refused);
  return make('Order 1001 could not be loaded', { code: 'LOAD_FAILED', id: '1001' }, query);
}

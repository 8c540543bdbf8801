// Answering and logging a failure that is far past the exits' limits, against one of its kind that just fills them.

import { toResponse } from '../../dist/http.js';
import { defineFault, MULTIPLE, VALIDATION_FAILED } from '../../dist/index.js';
import { compare, kept } from '../compare.js';

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const GONE = defineFault('GONE', { message: 'Order {id} is gone', status: 404, public: ['id'] });
const FAILED = defineFault('FAILED', { message: 'The import failed', status: 409 });
const thrown = (message, fields) => FAILED({}, { cause: Object.assign(new Error(message), fields) });
const rows = (count) =>
  range(count, (id) => ({ id, email: `customer${id}@a.example`, note: 'Leave it at the door, please' }));

/** For each kind: a failure of a given size, the size that just fills 64 KiB, and a large one. */
const KINDS = {
  issues: [
    (count) =>
      VALIDATION_FAILED({
        issues: range(count, (index) => ({
          path: ['items', index, 'price'],
          message: 'Invalid input: expected number, received string',
        })),
      }),
    750,
    10_000,
  ],
  'members of a MULTIPLE': [(count) => MULTIPLE({ errors: range(count, (id) => GONE({ id: `${id}` })) }), 500, 10_000],
  'rows in a context': [(count) => FAILED({ rows: rows(count) }), 800, 12_500],
  'characters in a message': [(count) => thrown('Refused: one more word. '.repeat(count / 24)), 16_384, 1_048_576],
  'rows of an insert': [
    (count) =>
      thrown('deadlock detected', {
        sql: `insert into users values ${range(count, () => '(?, ?, ?)')}`,
        parameters: rows(count).flatMap(Object.values),
      }),
    1000,
    10_000,
  ],
  "rows in a request's body": [
    (count) =>
      thrown('Request failed with status code 400', {
        config: { method: 'post', url: '/import', data: JSON.stringify(rows(count)) },
      }),
    780,
    12_500,
  ],
};

const options = {
  logFrom: 400,
  logger(_, fields) {
    kept.value = JSON.stringify(fields);
  },
};

for (const [kind, [make, filling, large]] of Object.entries(KINDS)) {
  const [big, full] = [make(large), make(filling)];
  await compare(`${large} ${kind}`, () => toResponse(big, options), {
    [`${filling} of them`]: [() => toResponse(full, options), 1 / 2],
  });
}

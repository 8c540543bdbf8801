import { defineFault, guard } from '../../dist/index.js';
import * as mini from '../../dist/mini.js';
import { compare } from '../compare.js';
import '../service.js';

const NOT_FOUND = defineFault('NOT_FOUND', { message: 'User {id} was not found', status: 404, public: ['id'] });
const id = 'u7';

const caught = (fail) => () => {
  try {
    return fail();
  } catch (thrown) {
    return thrown;
  }
};
const plain = () => {
  throw new Error(`User ${id} was not found`);
};

await compare(
  'a failed guard',
  caught(() => guard(false, NOT_FOUND({ id }))),
  { 'throw new Error': [caught(plain), 1 / 2] },
);

await compare(
  'a failed guard from mini',
  caught(() => mini.guard(false, NOT_FOUND({ id }))),
  { 'throw new Error': [caught(plain), 1 / 1.5] },
);

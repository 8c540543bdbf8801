import createError from '@fastify/error';
import { Result, TaggedError } from 'better-result';
import { Data } from 'effect';
import { createTaggedError } from 'errore';
import { defineFault, err } from '../../dist/index.js';
import { compare } from '../compare.js';
import '../service.js';

const NOT_FOUND = defineFault('NOT_FOUND', { message: 'User {id} was not found', status: 404, public: ['id'] });
class Better extends TaggedError('NotFound') {}
class Effects extends Data.TaggedError('NotFound') {}
class Errores extends createTaggedError({ name: 'NotFound', message: 'User $id was not found' }) {}
const Fastifys = createError('NOT_FOUND', 'User %s was not found', 404, Error, false);

const ids = Array.from({ length: 64 }, (_, i) => `u${i}`);
let turn = 0;
const withId = (make) => [() => make(ids[turn++ & 63])];
const message = (id) => `User ${id} was not found`;
const literal = (id) => err(Object.freeze({ code: 'NOT_FOUND', message: message(id), context: Object.freeze({ id }) }));

await compare('err(NOT_FOUND({ id }))', ...withId((id) => err(NOT_FOUND({ id }))), {
  'frozen literal': [...withId(literal), 1 / 1.4],
  'better-result': [...withId((id) => Result.err(new Better({ id, message: message(id) }))), 20],
  errore: [...withId((id) => new Errores({ id })), 20],
  Effect: [...withId((id) => new Effects({ id, message: message(id) })), 20],
  '@fastify/error, no stack': withId((id) => new Fastifys(id)),
});

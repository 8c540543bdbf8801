import { defineFault, err, ok, type Result, type ResultAsync, shape } from 'faultline';

export const NOT_FOUND = defineFault('NOT_FOUND', {
  message: 'User {id} was not found',
  context: shape<{ id: string }>(),
  status: 404,
  public: ['id'],
});
export const BUSY = defineFault('BUSY', 'Busy');

export type NotFound = ReturnType<typeof NOT_FOUND>;
export type Busy = ReturnType<typeof BUSY>;

/** Its error union is inferred. */
export function findUser(id: string) {
  if (id === '') return err(BUSY());
  return id === '7' ? ok({ name: 'x' }) : err(NOT_FOUND({ id }));
}

export declare const count: Result<number, Busy>;
export declare const later: ResultAsync<string, NotFound>;

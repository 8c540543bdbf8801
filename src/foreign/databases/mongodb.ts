import { fieldsOf } from '../../fault/fields.ts';
import { type Kind, onlyItem, type Reader } from './failure.ts';

const KINDS: Readonly<Record<number, Kind>> = {
  11000: 'UNIQUE_VIOLATION', // DuplicateKey
  121: 'CHECK_VIOLATION', // DocumentValidationFailure
  112: 'SERIALIZATION_FAILURE', // WriteConflict
};

export const readMongodb: Reader = (error) => {
  const { name, code } = error;
  if (typeof name !== 'string' || !name.startsWith('Mongo')) return undefined;
  const kind = typeof code === 'number' && KINDS[code];
  if (kind) {
    const [, table, constraint] =
      /collection: [^.\s]+\.(\S+) index: (\S+)/.exec(`${error.message}`.slice(0, 1000)) ?? [];
    return { kind, table, constraint, column: onlyItem(Object.keys(fieldsOf(error.keyPattern))) };
  }
  const labels = error.errorLabels;
  const isTransient =
    Array.isArray(labels) && labels.some((label) => /^(?:TransientTransaction|RetryableWrite)Error$/.test(label));
  return isTransient ? { kind: 'passing' } : undefined;
};

// Each family of loggers takes its arguments in its own way. Given them in another, it loses data, or reads the user's
// text as a template. No row here may hand a logger that text where it looks for placeholders.

import type { Level } from '../fault/fault.ts';
import { hasMethod, read } from '../fault/inspect.ts';
import { fieldsAsJson, jsonLine, type LogRecord, textLine } from './lines.ts';

interface Convention {
  readonly recognises: (logger: object) => boolean;
  readonly arguments: (record: LogRecord, logger: object) => unknown[];
  /** Where the method of a level has an unusual name. */
  readonly methodName?: (logger: object, level: Level) => string | undefined;
  /** What the method is called on, where that is not the logger. */
  readonly target?: (logger: object) => unknown;
}

const PINO_SERIALIZERS: symbol = /* @__PURE__ */ Symbol.for('pino.serializers');

/**
 * The logger without its serialiser for `err`: the stock ones of pino and bunyan drop the entry's `cause`. `child` could
 * do this too, but costs as much as the entry does, and calls the user's `onChild`.
 */
function withoutErrSerializer(logger: object): object {
  const key = PINO_SERIALIZERS in logger ? PINO_SERIALIZERS : 'serializers';
  const serializers = read(logger, key);
  if (typeof serializers !== 'object' || !hasMethod(serializers, 'err')) return logger;
  const view = Object.create(logger);
  view[key] = { ...serializers, err: (entry: unknown): unknown => entry };
  return view;
}

/** Nest's `Logger`, as an instance or as the class, passes its calls on to the application's logger. */
function nestService(logger: object): unknown {
  return read(logger, 'localInstance') ?? read(logger, 'staticInstanceRef') ?? logger;
}

function nestWritesJson(logger: object): boolean {
  const options = read(nestService(logger), 'options');
  // With colours, or spread over lines, it inspects the entry, and only to a depth.
  return read(options, 'json') === true && !read(options, 'colors') && read(options, 'compact') !== false;
}

const CONVENTIONS: Readonly<Record<string, Convention>> = {
  winston: {
    recognises: (logger) => 'transports' in logger,
    // It drops a second argument if the message has a `%s` in it.
    arguments: ({ message, fields }) => [{ ...fields, message }],
  },
  tslog: {
    recognises: (logger) => 'getSubLogger' in logger,
    // It takes either order, and its pretty output formats a string only if that comes first.
    arguments: ({ message, fields }) => (message.includes('%') ? [fields, message] : [message, fields]),
  },
  'pino and bunyan': {
    recognises: (logger) => 'child' in logger,
    arguments: ({ message, fields }) => [fields, message],
    target: withoutErrSerializer,
  },
  console: {
    recognises: (logger) => 'groupEnd' in logger,
    arguments: (record) => [jsonLine(record)],
  },
  LogTape: {
    recognises: (logger) => 'getChild' in logger && 'with' in logger,
    // A message with a `{` in it is a template, in which a doubled brace stands for itself.
    arguments: ({ message, fields }) => [message.includes('{') ? message.replace(/[{}]/g, '$&$&') : message, fields],
  },
  Nest: {
    recognises: (logger) => 'verbose' in logger && 'log' in logger && !('info' in logger),
    // It writes an entry for each argument.
    arguments: (record, logger) => [
      nestWritesJson(logger) ? { ...record.fields, message: record.message } : textLine(record),
    ],
    methodName: (logger, level) => {
      const name = level === 'info' ? 'log' : level;
      // `Logger` has every method, and says nothing if the application's logger lacks one.
      return hasMethod(nestService(logger), name) ? name : 'error';
    },
  },
  consola: {
    recognises: (logger) => 'withTag' in logger,
    // Its fancy reporter turns `code` and _emphasis_ into colour. That suits the message, but must not change the data.
    arguments: ({ message, fields }) => [
      `${message} ${fieldsAsJson(fields)
        .replaceAll('`', '\\u0060')
        .replace(/(?<=\s)_/g, '\\u005f')}`,
    ],
  },
  'loglevel and log4js': {
    recognises: (logger) => 'methodFactory' in logger || 'addContext' in logger,
    arguments: (record) => [textLine(record)],
  },
};

const KNOWN: readonly Convention[] = /* @__PURE__ */ Object.values(CONVENTIONS);

const OWN_OBJECT: Convention = {
  recognises: () => true,
  arguments: ({ message, fields }) => [message, fields],
};

export function conventionOf(logger: object): Convention {
  return KNOWN.find(({ recognises }) => recognises(logger)) ?? OWN_OBJECT;
}

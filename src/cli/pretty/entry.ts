import { safely } from '../../fault/inspect.ts';
import { oneLine } from '../../log/to-log.ts';
import { secretsFilter } from '../../redact/index.ts';
import { render } from '../../report/render.ts';
import { safeLine } from '../../report/text/safe.ts';
import { UNCUT } from '../../wire/format.ts';
import { createWriter } from '../../wire/writer.ts';
import { type Data, type Failure, takeFailures } from './failures.ts';

const PINO_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const UTF8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true });

/** Most lines are ruled out here, which is much quicker than parsing them. */
function mayHoldFailure(line: Buffer): boolean {
  const text = line.toString('latin1');
  return text.includes('"message"') && /"(?:stack|code|err|error|exception)"/.test(text);
}

/** An id of many digits would be rounded, so it is read as text. */
function parse(text: string): unknown {
  const entry: unknown = JSON.parse(text);
  if (!/[:,[] ?-?\d{16}/.test(text)) return entry;
  const exact = (token: string): string =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? `"${token}"` : token;
  return JSON.parse(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, exact));
}

function sayTime(time: unknown): unknown {
  // pino writes milliseconds, or else seconds. As milliseconds, those would all lie before 1974.
  return typeof time === 'number' ? safely(() => new Date(time < 1e11 ? time * 1000 : time).toISOString()) : time;
}

function sayLevel(level: unknown): unknown {
  const name = typeof level === 'number' ? PINO_LEVELS[level / 10 - 1] : level;
  return typeof name === 'string' ? name.toUpperCase() : undefined;
}

/** What is left of an entry, redacted as its failures are: loggers copy an error's message and fields there. */
function redacted(entry: unknown, failures: readonly Failure[]): Data {
  const filter = secretsFilter(failures.map(({ fault }) => fault));
  // With `UNCUT` itself, the writer would throw at the limit on nesting rather than mark the cut.
  const writer = createWriter({ limits: { ...UNCUT }, secrets: true, credentials: true, stack: true, filter });
  return Object(writer.value(entry, 0, 1));
}

/** The time, the level and the message, and then every other field as JSON. */
function header(entry: Data): string {
  const take = (keys: readonly string[], say: (value: unknown) => unknown = (value) => value): string => {
    const key = keys.find((each) => typeof say(entry[each]) === 'string');
    if (!key) return '';
    const text = safeLine(`${say(entry[key])}`);
    delete entry[key];
    return text;
  };
  const parts = [
    take(['time', 'timestamp', '@timestamp'], sayTime),
    take(['level'], sayLevel),
    take(['msg', 'message']),
  ];
  if (Object.keys(entry).length) parts.push(oneLine(JSON.stringify(entry)));
  return parts.filter(Boolean).join(' ');
}

function draw(line: Buffer): string | undefined {
  const entry = parse(UTF8.decode(line));
  if (typeof entry !== 'object' || !entry || Array.isArray(entry)) return undefined;
  const failures = takeFailures(Object(entry));
  if (!failures.length) return undefined;
  const reports = failures.map(({ path, fault }) => {
    const place = safeLine(path.join('.'));
    // A stack in a log is data: no file that it names is opened.
    const report = render(fault, { source: false, stream: process.stdout });
    return !place || (place === 'err' && failures.length === 1) ? report : `${place}:\n${report}`;
  });
  return `${[header(redacted(entry, failures)), reports.join('\n\n')].filter(Boolean).join('\n')}\n\n`;
}

/** The reports for a line that holds faults or errors. Undefined for any other, and for one that cannot be read. */
export function prettyLine(line: Buffer): string | undefined {
  return mayHoldFailure(line) ? safely(() => draw(line)) : undefined;
}

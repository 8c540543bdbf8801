import { type Fields, fieldsOf } from '../../fault/fields.ts';
import { safely } from '../../fault/inspect.ts';
import { oneLine } from '../../log/to-log.ts';
import { UNCUT } from '../../receive/wire/format.ts';
import { recordRedactor } from '../../redact/index.ts';
import { render } from '../../report/render.ts';
import { safeLine } from '../../report/text/safe.ts';
import { COLOR } from '../../report/text/width.ts';
import { Writer } from '../../wire/writer.ts';
import { type Failure, LEVEL_KEYS } from './failures.ts';
import { type Layer, mayHoldFailure, readLine } from './layers.ts';

const PINO_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'];
const TAB_OR_COLOR = /* @__PURE__ */ new RegExp(`(\\t|${COLOR.source})`);
const UTF8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true });

function sayTime(time: unknown): unknown {
  // pino writes milliseconds, or else seconds. As milliseconds, those would all lie before 1974.
  return typeof time === 'number' ? safely(() => new Date(time < 1e11 ? time * 1000 : time).toISOString()) : time;
}

function sayLevel(level: unknown): unknown {
  const name = typeof level === 'number' ? PINO_LEVELS[level / 10 - 1] : level;
  return typeof name === 'string' ? name.toUpperCase() : undefined;
}

/** What is left of an entry, redacted as its failures are: loggers copy an error's message and fields there. */
function redacted(entry: unknown, failures: readonly Failure[]): Fields {
  const redactor = recordRedactor();
  for (const { fault } of failures) redactor.fault(fault);
  // With `UNCUT` itself, the writer would throw at the limit on nesting rather than mark the cut.
  const writer = new Writer({ limits: { ...UNCUT }, stack: true });
  return fieldsOf(writer.value(redactor.data(entry)));
}

/** The time, the level and the message, and then every other field as JSON. */
function sayEntry(entry: Fields): string {
  const take = (keys: readonly string[], say: (value: unknown) => unknown = (value) => value): string => {
    const key = keys.find((each) => typeof say(entry[each]) === 'string');
    if (!key) return '';
    const text = safeLine(`${say(entry[key])}`);
    delete entry[key];
    return text;
  };
  const parts = [
    take(['time', 'timestamp', '@timestamp'], sayTime),
    take(LEVEL_KEYS, sayLevel),
    take(['msg', 'message']),
  ];
  if (Object.keys(entry).length) parts.push(oneLine(JSON.stringify(entry)));
  return parts.filter(Boolean).join(' ');
}

/** Text around an entry. Its tabs and colours stay, as they do in the lines that pass through. */
function plainText(text: unknown): string {
  return `${text}`
    .split(TAB_OR_COLOR)
    .map((piece, at) => (at % 2 ? piece : safeLine(piece)))
    .join('');
}

function heading({ before, entry, after }: Layer, failures: readonly Failure[]): string {
  const around = redacted({ before, after }, failures);
  return plainText(around.before) + sayEntry(redacted(entry, failures)) + plainText(around.after);
}

function draw(line: Buffer): string | undefined {
  const { layers, failures } = readLine(UTF8.decode(line)) ?? {};
  if (!layers || !failures) return undefined;
  const reports = failures.map(({ path, fault }) => {
    const place = safeLine(path.join('.'));
    // A stack in a log is data: no file that it names is opened.
    const report = render(fault, { source: false, stream: process.stdout });
    return !place || (place === 'err' && failures.length === 1) ? report : `${place}:\n${report}`;
  });
  const top = layers.map((layer) => heading(layer, failures)).filter(Boolean);
  return `${[top.join(' ').trimEnd(), reports.join('\n\n')].filter(Boolean).join('\n')}\n\n`;
}

/** The reports for a line that holds faults or errors. Undefined for any other, and for one that cannot be read. */
export function prettyLine(line: Buffer): string | undefined {
  return mayHoldFailure(line.toString('latin1')) ? safely(() => draw(line)) : undefined;
}

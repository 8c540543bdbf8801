import { entryStack } from '../chain/full.ts';
import { safely } from '../fault/inspect.ts';
import { jsonLine } from '../log/lines.ts';
import { headline, oneLine, toLog } from '../log/to-log.ts';

/** Makes the report. It gives a promise if the renderer has yet to be loaded. */
export type Draw = (thrown: unknown) => string | Promise<string>;

function print(text: string): void {
  safely(() => process.stderr.write(`${text}\n`));
}

export async function writeJson(thrown: unknown): Promise<void> {
  const err = toLog(thrown);
  print(jsonLine({ level: 'fatal', message: headline(err), fields: { err } }));
}

/** The redacted chain with its stacks, which needs no file to be opened. */
function plainReport(thrown: unknown): string {
  return entryStack(toLog(thrown)).split('\n').map(oneLine).join('\n');
}

/** Prints the report, before it returns if it can. If the renderer cannot be loaded in time, it prints a plain one. */
export async function writeReport(thrown: unknown, draw: Draw): Promise<void> {
  const report = draw(thrown);
  if (typeof report === 'string') return print(report);

  const printPlain = (): void => print(plainReport(thrown));
  process.once('exit', printPlain);
  await report.then(print, printPlain);
  process.off('exit', printPlain);
}

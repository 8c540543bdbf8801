import { parseArgs } from 'node:util';
import { err, ok, type Result } from 'neverthrow';
import type { AnyFault } from '../fault/fault.ts';
import { plausible } from '../report/text/nearest.ts';
import { USAGE } from './faults.ts';

/** What an option takes: nothing, one value, or a value each time that it is given. */
export type Options = Readonly<Record<string, 'flag' | 'value' | 'values'>>;

export interface Arguments {
  readonly operands: readonly string[];
  /** The values of each option that was given; none for a flag. */
  readonly options: ReadonlyMap<string, readonly string[]>;
}

/** Does the work of one command, and gives the exit code. */
export type Command = (given: Arguments) => PromiseLike<Result<number, AnyFault>>;

export function misuse(command: string | undefined, reason: string): Result<never, AnyFault> {
  return err(USAGE({ reason, help: `faultline ${command ? `${command} ` : ''}--help` }));
}

export function unknown(what: string, given: string, names: readonly string[]): string {
  const [guess] = plausible(given, names);
  return `Unknown ${what} "${given}"${guess ? ` (did you mean "${guess}"?)` : ''}`;
}

/** `parseArgs` only splits them: its own messages take several lines, and it refuses a negative number. */
export function parseArguments(command: string, args: readonly string[], own: Options): Result<Arguments, AnyFault> {
  const kinds = new Map(Object.entries({ ...own, help: 'flag' }));
  const withValue = [...kinds].filter(([, kind]) => kind !== 'flag').map(([name]) => [name, { type: 'string' }]);
  const { tokens } = parseArgs({
    args: [...args],
    options: { ...Object.fromEntries(withValue), help: { type: 'boolean', short: 'h' } },
    strict: false,
    tokens: true,
  });

  // By position, since each digit of a negative number is a token of its own.
  const operands = new Map<number, string>();
  const options = new Map<string, string[]>();
  for (const token of tokens) {
    const written = args[token.index] ?? '';
    if (token.kind === 'positional' || /^-\d/.test(written)) operands.set(token.index, written);
    else if (token.kind === 'option') {
      const { name, rawName, value, inlineValue } = token;
      const kind = kinds.get(name);
      const names = [...kinds.keys()].map((each) => `--${each}`);
      if (!kind) return misuse(command, unknown('option', rawName, names));
      if (kind === 'flag' && value !== undefined) return misuse(command, `${rawName} takes no value`);
      if (kind !== 'flag' && (!value || (!inlineValue && value.startsWith('-')))) {
        return misuse(command, `${rawName} needs a value`);
      }
      if (kind === 'value' && options.has(name)) return misuse(command, `Give ${rawName} only once`);
      options.set(name, [...(options.get(name) ?? []), ...(value ? [value] : [])]);
    }
  }
  return ok({ operands: [...operands.values()], options });
}

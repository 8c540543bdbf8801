import { createRequire } from 'node:module';
import { err, type Result } from 'neverthrow';
import type { AnyFault } from '../fault/fault.ts';
import { type Command, misuse, type Options, parseArguments, unknown } from './arguments.ts';
import { HELP } from './help.ts';
import { print } from './output.ts';

interface Entry {
  readonly help: string;
  readonly options: Options;
  /** On demand, so that `pretty` does not wait for a compiler and every built-in code. */
  readonly load: () => Promise<Command>;
}

const COMMANDS: Readonly<Record<string, Entry>> = {
  docs: {
    help: HELP.docs,
    options: { format: 'value', out: 'value', locale: 'value' },
    load: async () => (await import('./docs/docs.ts')).docs,
  },
  check: {
    help: HELP.check,
    options: { update: 'flag', lock: 'value', messages: 'values' },
    load: async () => (await import('./check/check.ts')).check,
  },
  explain: {
    help: HELP.explain,
    options: { from: 'values' },
    load: async () => (await import('./explain.ts')).explain,
  },
  pretty: { help: HELP.pretty, options: {}, load: async () => (await import('./pretty/pretty.ts')).pretty },
};

async function say(text: string): Promise<Result<number, AnyFault>> {
  return (await print(`${text}\n`)).map(() => 0);
}

/** Runs a command line, and gives the exit code. */
export async function run([name, ...args]: readonly string[]): Promise<Result<number, AnyFault>> {
  if (name === undefined) return misuse(undefined, 'Name a command: docs, check, explain or pretty');
  if (name === '--version' || name === '-v')
    return say(createRequire(import.meta.url)('faultline/package.json').version);
  if (name === 'help' && args[0]) return run([args[0], '--help']);
  if (name === 'help' || name === '--help' || name === '-h') return say(HELP.all);

  const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!entry) {
    const isOption = name.startsWith('-');
    const names = isOption ? ['--help', '--version'] : Object.keys(COMMANDS);
    return misuse(undefined, unknown(isOption ? 'option' : 'command', name, names));
  }
  const given = parseArguments(name, args, entry.options);
  if (given.isErr()) return err(given.error);
  return given.value.options.has('help') ? say(entry.help) : (await entry.load())(given.value);
}

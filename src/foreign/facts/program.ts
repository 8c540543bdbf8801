import type { Fields } from '../../fault/fields.ts';
import { type FactReader, isBetween } from './fact.ts';

const NAME = /^[A-Za-z][\w.+-]{0,31}$/;
const SIGNAL = /^SIG(?:ABRT|ALRM|BUS|FPE|HUP|ILL|INT|KILL|PIPE|QUIT|SEGV|SYS|TERM|TRAP|USR[12]|XCPU|XFSZ)$/;

/** The name of the program that a command starts with, without its folder. */
function programIn(command: unknown): string | undefined {
  const [first = ''] = typeof command === 'string' ? command.slice(0, 500).split(/\s/, 1) : [];
  const name = first.slice(Math.max(first.lastIndexOf('/'), first.lastIndexOf('\\')) + 1);
  // Node does not quote a path, so the first word may end in the middle of a folder's name.
  const isWhole = name === first || /bin[\\/][^\\/]+$|\.(?:sh|exe|cmd|bat|py|[cm]?js)$/.test(first);
  // A first word with `=` sets a variable.
  return isWhole && !first.includes('=') && NAME.test(name) && !/\d{6}/.test(name) ? name : undefined;
}

/** The command and the exit code, from execa, `exec`, `execSync` and `spawn`. */
function runOf(error: Fields): readonly [command: unknown, exitCode?: unknown] | undefined {
  const { escapedCommand, cmd, spawnargs, output } = error;
  if (typeof escapedCommand === 'string' && error.failed === true) return [escapedCommand, error.exitCode];
  if (Array.isArray(spawnargs) && error.syscall) return [error.path];
  if (typeof cmd === 'string' && typeof error.killed === 'boolean' && 'signal' in error) return [cmd, error.code];
  if (!Array.isArray(output) || typeof error.pid !== 'number' || !('signal' in error)) return undefined;
  return [/^Command failed: (.*)/.exec(`${error.message}`.slice(0, 500))?.[1], error.status];
}

/** Which program failed, and how it ended. Its arguments and its output stay out. */
export const programFacts: FactReader = (error) => {
  const run = runOf(error);
  if (!run) return undefined;
  const [command, exitCode] = run;
  const { signal } = error;
  return {
    program: programIn(command),
    exitCode: isBetween(exitCode, 0, 255) ? exitCode : undefined,
    signal: typeof signal === 'string' && SIGNAL.test(signal) ? signal : undefined,
  };
};

import { err, ok, type Result } from 'neverthrow';
import { DIRECTORY_UNLOADABLE } from '../../codes/files.ts';
import type { AnyDefinition } from '../../fault/definition.ts';
import type { AnyFault } from '../../fault/fault.ts';
import { loadMessages } from '../../node/load-messages.ts';
import { counted } from '../../report/sections/view.ts';
import { safeLine } from '../../report/text/safe.ts';
import { safeFn, step } from '../../result/safe-fn.ts';
import { type Arguments, type Command, misuse } from '../arguments.ts';
import { loadCatalog } from '../catalog/load.ts';
import { LOCK_MISSING } from '../faults.ts';
import { print, save } from '../output.ts';
import { compare, type Finding, finding } from './compare.ts';
import { formatLock, lockOf, readLock } from './lock.ts';
import { checkTranslations } from './translations.ts';

function inMessages(definitions: readonly AnyDefinition[], dirs: readonly string[]): Result<Finding[], AnyFault> {
  if (!dirs.length) return ok([]);
  // With no locale nothing would be missing, and the check could never fail.
  const reason = 'it holds no locale. Name the directory that has <locale>/<CODE>.yaml in it';
  return loadMessages(dirs).andThen((messages) =>
    Object.keys(messages).length
      ? ok(checkTranslations(definitions, messages))
      : err(DIRECTORY_UNLOADABLE({ path: dirs.join(', '), reason })),
  );
}

function isError({ kind }: Finding): boolean {
  return kind === 'error';
}

/** What has become of the lock file, or should. */
function verdict(path: string, codes: string, changes: readonly Finding[]): string {
  if (changes.some(isError)) return `If these changes are intended, run with --update to accept them into ${path}.`;
  return changes.length ? `Run with --update to add what is new to ${path}.` : `${path} is up to date: ${codes}.`;
}

export const check: Command = /* @__PURE__ */ safeFn(async function* ({ operands, options }: Arguments) {
  if (!operands.length) return misuse('check', 'Name a module that exports definitions');
  const [path = 'faults.lock.json'] = options.get('lock') ?? [];
  const { definitions, clashes } = yield* step(loadCatalog(operands));
  const old = yield* step(readLock(path));
  const translations = yield* step(inMessages(definitions, options.get('messages') ?? []));
  const now = lockOf(definitions);
  const codes = counted(now.codes.size, 'code');

  let changes = old ? compare(old, now) : [];
  let last = verdict(path, codes, changes);
  if (clashes.length) last = `Give each code one definition. ${path} was not changed.`;
  else if (options.has('update')) {
    yield* step(save(path, formatLock(now)));
    changes = changes.map((change) => (isError(change) ? finding('accepted', change.text) : change));
    last = `Wrote ${codes} to ${path}.`;
  } else if (!old) return err(LOCK_MISSING({ path }));

  const findings = [...clashes.map((text) => finding('error', text)), ...changes, ...translations];
  const errors = findings.filter(isError).length;
  const lines = findings.map(({ kind, text }) => `${kind.padEnd(9)}${text}`);
  lines.push(errors ? `${counted(errors, 'error')}. ${last}` : last);
  yield* step(print(`${lines.map(safeLine).join('\n')}\n`));
  return ok(errors ? 1 : 0);
});

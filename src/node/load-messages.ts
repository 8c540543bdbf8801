import { fileURLToPath } from 'node:url';
import { err, ok, type Result } from 'neverthrow';
import type { DIRECTORY_NOT_FOUND, DIRECTORY_UNLOADABLE, FILE_NOT_FOUND, FILE_UNLOADABLE } from '../codes/files.ts';
import type { FaultOf } from '../fault/definition.ts';
import { safely } from '../fault/inspect.ts';
import type { Messages, Translation } from '../i18n/messages.ts';
import { MAX_FILE_BYTES, parseTranslation } from './load-messages-file.ts';
import { listMessages } from './load-messages-list.ts';
import { readText } from './read-text.ts';

// Users' declaration files must be able to name it without importing `faultline/i18n`.
export type { Messages };

/**
 * Reads the translations at `<dir>/<locale>/<CODE>.yaml`, `.yml` or `.json`. Where several directories have the same
 * text, the later one wins. A broken file gives `FILE_UNLOADABLE`, with its `path` and `line`.
 * @example
 * const messages = unwrap(loadMessages([new URL('messages', import.meta.url), '/etc/shop/messages']));
 */
export function loadMessages(
  dirs: string | URL | readonly (string | URL)[],
): Result<
  Messages,
  FaultOf<typeof DIRECTORY_NOT_FOUND | typeof DIRECTORY_UNLOADABLE | typeof FILE_NOT_FOUND | typeof FILE_UNLOADABLE>
> {
  const tables = new Map<string, Map<string, Translation>>();
  for (const dir of [dirs].flat()) {
    const listed = listMessages(typeof dir === 'string' ? dir : safely(() => fileURLToPath(dir), `${dir}`));
    if (listed.isErr()) return err(listed.error);
    for (const locale of listed.value.locales) if (!tables.has(locale)) tables.set(locale, new Map());
    for (const { locale, code, path } of listed.value.files) {
      const texts = readText(path, MAX_FILE_BYTES).andThen((text) => parseTranslation(text, path));
      if (texts.isErr()) return err(texts.error);
      const table = tables.get(locale);
      table?.set(code, Object.freeze({ ...table.get(code), ...texts.value }));
    }
  }
  const locales = [...tables].map(([locale, table]) => [locale, Object.freeze(Object.fromEntries(table))]);
  return ok(Object.freeze(Object.fromEntries(locales)));
}

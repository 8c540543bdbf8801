import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { err, ok, type Result } from 'neverthrow';
import { DIRECTORY_NOT_FOUND, DIRECTORY_UNLOADABLE, FILE_UNLOADABLE } from '../codes/files.ts';
import type { FaultOf } from '../fault/definition.ts';
import { safely } from '../fault/inspect.ts';
import { describe } from '../foreign/describe.ts';
import { normalLocale } from '../i18n/locale.ts';
import { codeOf } from './load-messages-file.ts';

export interface MessageFile {
  readonly locale: string;
  readonly code: string;
  readonly path: string;
}

type DirectoryFault = FaultOf<typeof DIRECTORY_NOT_FOUND | typeof DIRECTORY_UNLOADABLE>;

/** A name as a language tag in its usual case, such as `zh-Hant-TW`; undefined if it is none. */
export function localeOf(name: string): string | undefined {
  const tag = normalLocale(name);
  if (!/^[a-z]{2,3}(-[a-z\d]{1,8})*$/.test(tag)) return undefined;
  return tag.replace(/-[a-z]{2}\b|-[a-z](?=[a-z]{3}\b)/g, (letters) => letters.toUpperCase());
}

function namesIn(path: string): Result<string[], DirectoryFault> {
  try {
    return ok(readdirSync(path).sort());
  } catch (cause) {
    const { code, message } = describe(cause);
    return err(
      code === 'ENOENT' || code === 'ENOTDIR'
        ? DIRECTORY_NOT_FOUND({ path }, { cause })
        : DIRECTORY_UNLOADABLE({ path, reason: message }, { cause }),
    );
  }
}

/** The locales of one directory, and the files at `<dir>/<locale>/<CODE>.yaml`. What is misplaced is an Err. */
export function listMessages(
  dir: string,
): Result<{ locales: string[]; files: MessageFile[] }, DirectoryFault | FaultOf<typeof FILE_UNLOADABLE>> {
  const names = namesIn(dir);
  if (names.isErr()) return err(names.error);
  const locales: string[] = [];
  const files = new Map<string, MessageFile>();

  for (const name of names.value.filter((each) => !/^[._]/.test(each))) {
    const folder = join(dir, name);
    const locale = localeOf(name);
    if (safely(() => statSync(folder).isFile())) {
      if (!locale || !codeOf(name)) continue;
      const reason = `each code has a file of its own. Move its texts to ${join(dir, '<locale>', '<CODE>.yaml')}, or give the parent directory`;
      return err(FILE_UNLOADABLE({ path: folder, reason }));
    }
    if (!locale) {
      const reason = 'its name is no locale. Name it like "de" or "pt-BR", or start the name with "_" to skip it';
      return err(DIRECTORY_UNLOADABLE({ path: folder, reason }));
    }
    const inside = namesIn(folder);
    if (inside.isErr()) return err(inside.error);
    locales.push(locale);
    for (const fileName of inside.value) {
      const code = codeOf(fileName);
      if (!code) continue;
      const path = join(folder, fileName);
      const twin = files.get(`${locale}/${code}`);
      if (twin) return err(FILE_UNLOADABLE({ path, reason: `${twin.path} is for the same code. Keep one of the two` }));
      files.set(`${locale}/${code}`, { locale, code, path });
    }
  }
  return ok({ locales, files: [...files.values()] });
}

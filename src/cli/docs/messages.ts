// The files that a translator starts from.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ok, type Result } from 'neverthrow';
import { stringify } from 'yaml';
import type { AnyDefinition } from '../../fault/definition.ts';
import type { AnyFault } from '../../fault/fault.ts';
import { oneLine } from '../../log/to-log.ts';
import { fileNameOf } from '../../node/load-messages-file.ts';
import { listMessages } from '../../node/load-messages-list.ts';
import { counted } from '../../report/sections/view.ts';
import { safeLine } from '../../report/text/safe.ts';
import { safeFn, step } from '../../result/safe-fn.ts';
import { messageOf } from '../catalog/message.ts';
import { originalTexts, sayKeys, usableKeys } from '../catalog/texts.ts';
import { save } from '../output.ts';

function member([field, text]: [string, string]): string {
  const isPrintable = text.split('\n').every((line) => oneLine(line) === line);
  // A JSON string is a YAML string too, and spells out what an editor or a terminal would act on.
  return isPrintable
    ? stringify({ [field]: text.trim() }, { lineWidth: 0 })
    : `${field}: ${oneLine(JSON.stringify(text))}\n`;
}

function fileFor(definition: AnyDefinition): string {
  const [texts, usable] = [originalTexts(definition), usableKeys(definition)];
  const notes = [
    `message may use ${sayKeys(usable.message)}.`,
    ...(messageOf(definition).isComputed ? ['The original is computed. Write one text that fits every case.'] : []),
    ...(texts.publicMessage ? [`publicMessage may use ${sayKeys(usable.publicMessage)}.`] : []),
  ];
  return [...notes.map((note) => `# ${safeLine(note)}\n`), ...Object.entries(texts).map(member)].join('');
}

/** Every file as one YAML stream, each document under its name. */
export function toMessageStream(definitions: readonly AnyDefinition[], locale: string): string {
  return definitions.map((each) => `--- # ${locale}/${safeLine(fileNameOf(each.code))}\n${fileFor(each)}`).join('');
}

/** Writes the files that the locale does not have yet, and says what it did. */
export const saveMessages: (
  definitions: readonly AnyDefinition[],
  dir: string,
  locale: string,
) => Result<string, AnyFault> = /* @__PURE__ */ safeFn(function* (
  definitions: readonly AnyDefinition[],
  dir: string,
  locale: string,
) {
  const present = existsSync(dir)
    ? (yield* step(listMessages(dir))).files.filter((file) => file.locale === locale)
    : [];
  // The folder may be spelled `pt_BR`.
  const folder = present[0] ? dirname(present[0].path) : join(dir, locale);
  const translated = new Set(present.map(({ code }) => code));
  const missing = definitions.filter(({ code }) => !translated.has(code));
  for (const definition of missing)
    yield* step(save(join(folder, fileNameOf(definition.code)), fileFor(definition), 'wx'));
  const kept = definitions.length - missing.length;
  return ok(
    `Wrote ${counted(missing.length, 'file')} to ${safeLine(folder)}${kept ? `, and kept ${kept} there` : ''}.\n`,
  );
});

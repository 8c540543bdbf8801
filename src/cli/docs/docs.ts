import { err, ok } from 'neverthrow';
import { localeOf } from '../../node/load-messages-list.ts';
import { keysOf } from '../../report/choice.ts';
import { safeFn, step } from '../../result/safe-fn.ts';
import { type Arguments, type Command, misuse } from '../arguments.ts';
import { loadCatalog } from '../catalog/load.ts';
import { DEFINED_TWICE } from '../faults.ts';
import { print, save } from '../output.ts';
import { toMarkdown } from './markdown.ts';
import { saveMessages, toMessageStream } from './messages.ts';
import { toOpenApi } from './openapi.ts';
import { sourceAt } from './overwrite.ts';

const FORMATS = { markdown: toMarkdown, openapi: toOpenApi, messages: toMessageStream };

export const docs: Command = /* @__PURE__ */ safeFn(async function* ({ operands, options }: Arguments) {
  const [asked = 'markdown'] = options.get('format') ?? [];
  const [tag = 'en'] = options.get('locale') ?? [];
  const [out] = options.get('out') ?? [];
  const format = keysOf(FORMATS).find((name) => name === asked.toLowerCase());
  const locale = localeOf(tag);
  if (!operands.length) return misuse('docs', 'Name a module that exports definitions');
  if (!format) return misuse('docs', `Unknown format "${asked}". Use markdown, openapi or messages`);
  if (!locale) return misuse('docs', `"${tag}" is no locale. Give one like "de" or "pt-BR"`);
  if (options.has('locale') && format !== 'messages') return misuse('docs', '--locale goes with --format messages');
  const source = out && sourceAt(out, operands);
  if (source) return misuse('docs', `--out ${out} is ${source}. Name another place for the output`);

  const { definitions, clashes } = yield* step(loadCatalog(operands));
  if (clashes.length) return err(DEFINED_TWICE({ list: clashes.join('; ') }));
  if (!out) yield* step(print(FORMATS[format](definitions, locale)));
  else if (format === 'messages') yield* step(print(yield* step(saveMessages(definitions, out, locale))));
  else yield* step(save(out, FORMATS[format](definitions)));
  return ok(0);
});

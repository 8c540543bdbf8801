// One message file: its name, and what is in it.
import { err, ok, type Result } from 'neverthrow';
import { type Document, isAlias, isMap, isNode, isScalar, parseDocument } from 'yaml';
import { FILE_UNLOADABLE } from '../codes/files.ts';
import type { FaultOf } from '../fault/definition.ts';
import { safely } from '../fault/inspect.ts';
import { TRANSLATED, type Translation } from '../i18n/messages.ts';

export const MAX_FILE_BYTES = 65_536;

const QUOTES = 'Put quotes around a text that starts with "{" or holds ": "';

/** The name of the file for a code. What some file system would refuse or hide is percent-encoded. */
export function fileNameOf(code: string): string {
  const encode = (character: string): string =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  return `${code.replace(/^\.|[%/\\:*?"<>|\p{Cc}]/gu, encode)}.yaml`;
}

/** The code that a file is for, or undefined if it is no message file. */
export function codeOf(fileName: string): string | undefined {
  const [, stem] = /^([^.].*)\.(?:ya?ml|json)$/is.exec(fileName) ?? [];
  return stem && safely(() => decodeURIComponent(stem), stem);
}

/** The text that a node holds; undefined if it is a list or a map. */
function textOf(node: unknown, document: Document): string | undefined {
  const target = isAlias(node) ? node.resolve(document) : node;
  if (target === null || (isScalar(target) && target.value === null)) return '';
  // `source` is the text as it was written, so `title: 1.10` is not read as a number.
  return isScalar(target) ? target.source?.trim() : undefined;
}

/** Reads YAML, of which JSON is a part. */
export function parseTranslation(text: string, path: string): Result<Translation, FaultOf<typeof FILE_UNLOADABLE>> {
  const broken = (at: unknown, reason: string): Result<never, FaultOf<typeof FILE_UNLOADABLE>> => {
    const offset = isNode(at) ? at.range?.[0] : Number(at);
    return err(FILE_UNLOADABLE({ path, line: text.trimEnd().slice(0, offset).split('\n').length, reason }));
  };
  // The parser's own search for repeated keys takes quadratic time.
  const document = safely(() => parseDocument(text, { prettyErrors: false, uniqueKeys: false }));
  if (!document) return broken(0, 'it is nested too deeply');
  const [problem] = [...document.errors, ...document.warnings];
  if (problem?.code === 'MULTIPLE_DOCS') return broken(problem.pos[0], 'it holds a second document. Remove the "---"');
  if (problem) {
    const format = /\.json$/i.test(path) ? 'JSON' : 'YAML';
    const unquoted = format === 'YAML' && /^(UNEXPECTED_TOKEN|BLOCK_AS_IMPLICIT_KEY)$/.test(problem.code);
    return broken(problem.pos[0], `it is not valid ${format} (${problem.message})${unquoted ? `. ${QUOTES}` : ''}`);
  }

  const { contents } = document;
  if (textOf(contents, document) === '') return ok({});
  if (!isMap(contents)) return broken(contents, 'expected keys and texts, such as "message: ..."');
  const texts = new Map<string, string>();
  for (const { key, value } of contents.items) {
    const field = TRANSLATED.find((name) => name === textOf(key, document));
    if (!field) {
      const name = JSON.stringify(textOf(key, document)?.slice(0, 40) ?? '');
      return broken(key ?? contents, `${name} is not a key. Use one of ${TRANSLATED.join(', ')}`);
    }
    if (texts.has(field)) return broken(key, `"${field}" is there twice. Keep one`);
    const said = textOf(value, document);
    if (said === undefined) return broken(key, `"${field}" must be text. ${QUOTES}`);
    texts.set(field, said);
  }
  return ok(Object.fromEntries([...texts].filter(([, said]) => said)));
}

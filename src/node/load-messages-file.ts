// One message file: its name, and what is in it.
import { err, ok, type Result } from 'neverthrow';
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { FILE_UNLOADABLE } from '../codes/files.ts';
import type { FaultOf } from '../fault/definition.ts';
import { safely } from '../fault/inspect.ts';
import { TRANSLATED, type Translation } from '../i18n/messages.ts';

export const MAX_FILE_BYTES = 65_536;

const QUOTES = 'Put quotes around a text that starts with "{" or holds ": "';
const LISTS =
  'Write a list as one text of Markdown, in YAML after a "|", and put quotes around a text that starts with "["';

/** What other tools call a text, in lower case and without separators. */
const OTHER_NAMES: Readonly<Record<keyof Translation, RegExp>> = {
  message: /^(?:msg|text|template)$/,
  publicMessage: /^(?:public|publicmessage|usermessage|clientmessage|detail)$/,
  title: /^(?:readablename|displayname|heading|label|summary)$/,
  explain: /^(?:explanation|description|details|why)$/,
  hint: /^(?:hints|help|tips?|fix|solutions?|suggestions?)$/,
};

// A string, or else a comment. What follows a colon is the rest of a URL.
const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*"?|'[^'\n]*')|(?<!:)\/\/.*|\/\*(?:[\s\S]*?\*\/|([\s\S]*))/g;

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

/** JSON with spaces in the place of its comments, so that every line keeps its number. Other text stays as it is. */
function withoutComments(text: string): string {
  if (!/^\s*(?:\{|\/[/*])/.test(text)) return text;
  return text.replace(STRING_OR_COMMENT, (whole, string, unclosed) =>
    string === undefined && unclosed === undefined ? whole.replace(/./g, ' ') : whole,
  );
}

/** What to do about a key that is none of ours. */
function adviceOn(key: string): string {
  const plain = key.toLowerCase().replace(/[-_ ]/g, '');
  if (/^(?:code|name|id)$/.test(plain)) return "Remove it: the file's name says which code or class it is for";
  const meant = TRANSLATED.find((field) => OTHER_NAMES[field].test(plain));
  return meant ? `Use "${meant}"` : `Use one of ${TRANSLATED.join(', ')}`;
}

/** Reads YAML, of which JSON is a part. JSON may have comments. */
export function parseTranslation(text: string, path: string): Result<Translation, FaultOf<typeof FILE_UNLOADABLE>> {
  const broken = (at: unknown, reason: string): Result<never, FaultOf<typeof FILE_UNLOADABLE>> => {
    const offset = isNode(at) ? at.range?.[0] : Number(at);
    return err(FILE_UNLOADABLE({ path, line: text.trimEnd().slice(0, offset).split('\n').length, reason }));
  };
  const format = /\.json$/i.test(path) ? 'JSON' : 'YAML';
  const source = format === 'JSON' ? withoutComments(text) : text;
  // The parser's own search for repeated keys takes quadratic time.
  const document = safely(() => parseDocument(source, { prettyErrors: false, uniqueKeys: false }));
  if (!document) return broken(0, 'it is nested too deeply');
  const [problem] = [...document.errors, ...document.warnings];
  if (problem?.code === 'MULTIPLE_DOCS') return broken(problem.pos[0], 'it holds a second document. Remove the "---"');
  const comment = format === 'YAML' ? text.search(/^\/[/*]/m) : -1;
  if (comment >= 0 && problem) return broken(comment, 'a comment in YAML starts with "#"');
  if (problem) {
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
      const name = textOf(key, document)?.slice(0, 40) ?? '';
      return broken(key ?? contents, `${JSON.stringify(name)} is not a key. ${adviceOn(name)}`);
    }
    if (texts.has(field)) return broken(key, `"${field}" is there twice. Keep one`);
    const said = textOf(value, document);
    if (said === undefined) return broken(key, `"${field}" must be text. ${isSeq(value) ? LISTS : QUOTES}`);
    texts.set(field, said);
  }
  return ok(Object.fromEntries([...texts].filter(([, said]) => said)));
}

import type { AnyDefinition } from '../../fault/definition.ts';
import { loggableKeysOf } from '../../fault/traits.ts';
import { statusTitle } from '../../receive/http/members.ts';
import { messageOf } from '../catalog/message.ts';
import { anchors, codeSpan, link, plain, quote, table } from './markdown-text.ts';

function sayMessage(definition: AnyDefinition): string {
  const { text, isComputed } = messageOf(definition);
  if (text === undefined) return '*Computed from the context*';
  return isComputed ? `${plain(text)} *(computed; may vary)*` : plain(text);
}

function section(definition: AnyDefinition): string[] {
  const { code, traits } = definition;
  const { status, title, publicMessage, retryable, docs, explain, hint } = traits;
  const list = (names: readonly string[] = []): string => [...new Set(names)].map(codeSpan).join(', ');
  const facts = {
    Title: title && plain(title),
    Status: status ? `${status} ${statusTitle(status)}` : 'none; an HTTP client sees 500 `UNEXPECTED`',
    Message: sayMessage(definition),
    'Public message': publicMessage && plain(publicMessage),
    'Public fields': list(traits.public) || 'none',
    'Loggable fields': list(loggableKeysOf(traits)),
    Retryable: retryable === undefined ? undefined : retryable ? 'yes' : 'no',
    Number: traits.number?.toString(),
    'Exit code': traits.exitCode?.toString(),
    Tags: list(traits.tags),
    Docs: docs && link(docs),
  };
  const lines = Object.entries(facts).flatMap(([name, value]) => (value ? [`- **${name}:** ${value}`] : []));
  return [
    `## ${codeSpan(code)}`,
    lines.join('\n'),
    ...(explain ? ['**Explanation**', quote(explain)] : []),
    ...(hint ? ['**Hint**', quote(hint)] : []),
  ];
}

/** A table of all codes, and then a section for each. */
export function toMarkdown(definitions: readonly AnyDefinition[]): string {
  const anchorOf = anchors();
  const rows = definitions.map((definition) => [
    `[${codeSpan(definition.code)}](#${anchorOf(definition.code)})`,
    `${definition.traits.status ?? ''}`,
    sayMessage(definition),
  ]);
  const blocks = ['# Error codes', table(['Code', 'Status', 'Message'], rows), ...definitions.flatMap(section)];
  return `${blocks.join('\n\n')}\n`;
}

import { programRedaction } from '#policy';
import { unannotatedMessage } from '../chain/annotate.ts';
import { type Link, links, restateWithStack } from '../chain/links.ts';
import { type AnyFault, type Fault, isFault, type Traits } from '../fault/fault.ts';
import { read, safely } from '../fault/inspect.ts';
import { restate } from '../fault/origin.ts';
import { REDACTED } from '../fault/secret.ts';
import type { Redaction } from '../secrets/policy.ts';
import { fillFirst, fillPublic, firstUsable, literalTemplate, type MayShow, shows } from './fill.ts';
import { fallbacks } from './locale.ts';
import { type Found, lookUp } from './lookup.ts';
import type { Messages, Translation } from './messages.ts';

// How far below an `UNEXPECTED` the error that it repeats may lie: `fetch` and some drivers wrap theirs.
const MAX_WRAPPERS = 4;

function translate(fault: Fault, { translations, subject }: Found, redactor: Redaction): Fault {
  const texts = (field: keyof Translation): string[] =>
    translations.map((each) => read(each, field)).filter((text): text is string => typeof text === 'string' && !!text);
  const old = fault.traits ?? {};
  const safe = redactor.fault(fault);
  const original = unannotatedMessage(safe) ?? '';
  const isPublic: MayShow = (key) => !!old.public?.includes(key);
  const isKnown: MayShow = (key, value) => isPublic(key, value) || shows(original, value);

  const { context } = redactor.fault(subject);
  const isOpen: MayShow = (key, value) => context[key] !== REDACTED || isKnown(key, value);
  const message = fillFirst(texts('message'), subject, isOpen, redactor);
  const template = subject === fault ? firstUsable(texts('publicMessage'), fault, isPublic) : undefined;
  // The trait is a template, so a text that is filled in already is escaped.
  let publicMessage = template ? literalTemplate(fillPublic(template, fault, redactor)) : old.publicMessage;
  if (message !== undefined && publicMessage === undefined && !fault.name && (old.status ?? 500) < 500) {
    // A client sees the message of a 4xx. If the translation says more than the original did, it gets one that does not.
    const harmless = fillFirst(texts('message'), fault, isKnown, redactor);
    if (harmless !== message) publicMessage = literalTemplate(harmless ?? original);
  }

  const changed = { publicMessage, title: texts('title')[0], explain: texts('explain')[0], hint: texts('hint')[0] };
  const added = Object.entries(changed).filter(([, text]) => text !== undefined);
  const annotation = safe.traits?.annotation;
  if (annotation !== old.annotation) added.push(['annotation', annotation]);
  const traits: Traits | undefined = added.length
    ? Object.freeze({ ...old, ...Object.fromEntries(added) })
    : fault.traits;
  if (message === undefined)
    return traits === fault.traits && safe.message === fault.message
      ? fault
      : restate(fault, { message: safe.message, traits });
  return restate(fault, { message: annotation ? `${annotation}: ${message}` : message, traits });
}

/** A report shows the hints of causes too. One that is no fault, such as a native error, stays the same object. */
function translateChain(
  chain: readonly [Link, ...Link[]],
  messages: Messages,
  locale: string | null | undefined,
  redactor: Redaction,
): Fault {
  const end = chain.findIndex((link, index) => index > 0 && !isFault(link.value));
  const tables = locale ? fallbacks(locale, Object.keys(messages)).map((key) => messages[key] ?? {}) : [];
  redactor.fault(chain[0].fault);
  let inner: Fault | undefined;
  for (const [index, { fault }] of [...chain.slice(0, end < 0 ? undefined : end).entries()].reverse()) {
    const causes = chain.slice(index + 1, index + 1 + MAX_WRAPPERS).map((link) => link.fault);
    const translated = translate(fault, lookUp(fault, causes, tables, redactor), redactor);
    if (inner) inner = restate(translated, { cause: inner });
    else if (translated !== fault) inner = translated;
  }
  return inner ?? chain[0].fault;
}

/**
 * The fault in another language, with the same code and context, and a redacted message. Each text falls back from
 * `pt-BR` to `pt` to the original. A native error is looked up by its code and then by its class name, also inside the
 * `UNEXPECTED` that `attempt` gives. Never throws.
 * @example
 * localize(NOT_FOUND({ id: '7' }), { de: { NOT_FOUND: { message: 'Kein Benutzer {id}' } } }, 'de-AT').message;
 */
export function localize<Source>(
  fault: Source,
  messages: Messages,
  locale: string | null | undefined,
): Source extends Error ? Fault : Source extends AnyFault ? Source : Fault;
export function localize(value: unknown, messages: Messages, locale: string | null | undefined): Fault {
  return localizeWith(programRedaction(), value, messages, locale);
}

export function localizeWith(
  redactor: Redaction,
  value: unknown,
  messages: Messages,
  locale: string | null | undefined,
): Fault {
  const chain = links(value);
  const [{ fault, stack }] = chain;
  const localized = (): Fault => {
    const translated = translateChain(chain, messages, locale, redactor);
    return stack === translated.stack ? translated : restateWithStack(chain[0], translated);
  };
  return safely(localized, fault);
}

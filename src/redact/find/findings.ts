// Step one: find. All of a value is read before anything is hidden, since any text may quote a secret of any other.
import type { AnyFault } from '../../fault/fault.ts';
import { safely } from '../../fault/inspect.ts';
import type { Audience } from '../../secrets/policy.ts';
import { isStandIn } from '../../thrown/stated.ts';
import { KnownInputs } from '../quotes/known-inputs.ts';
import { KnownSecrets, type Source } from '../quotes/known-secrets.ts';
import { OpenTexts } from '../quotes/open-texts.ts';
import { looksSecret } from '../rules/word-kinds.ts';
import type { Span } from '../text/spans.ts';
import type { Found } from './in-text.ts';

/** Whose a text is: another library's, or the application's own message, data or public key. */
export type Voice = 'foreign' | 'message' | 'data' | 'public';

/** What is known about one failure. Most have nothing to hide, so each part is made when it is first needed. */
export class Findings {
  readonly audience: Audience;
  secrets: KnownSecrets | undefined;
  inputs: KnownInputs | undefined;
  /** Whether a framework's own refusal is being answered. */
  hasStandIn = false;
  /** The values of keys that only look likely to be credentials, and that a message shows. */
  #travelling: Set<string> | undefined;
  #open: OpenTexts | undefined;
  readonly #faults: AnyFault[] = [];
  readonly #values: Record<'data' | 'public', (string | number | bigint)[]> = { data: [], public: [] };

  constructor(audience: Audience) {
    this.audience = audience;
  }

  get isEmpty(): boolean {
    return !this.secrets && !this.inputs;
  }

  get open(): OpenTexts {
    this.#open ??= new OpenTexts();
    for (const fault of this.#faults.splice(0)) this.#open.addWordsOf(fault);
    for (const value of this.#values.data.splice(0)) this.#open.addValue(`${value}`, false);
    for (const value of this.#values.public.splice(0)) this.#open.addValue(`${value}`, true);
    return this.#open;
  }

  addSecret(value: unknown, source: Source): void {
    this.secrets ??= new KnownSecrets();
    this.secrets.add(value, source);
  }

  /** Notes that a part of the failure could not be read, and so may hold any secret. */
  giveUp(): void {
    this.secrets ??= new KnownSecrets();
    this.secrets.giveUp();
  }

  withInputs(): KnownInputs {
    this.inputs ??= new KnownInputs();
    return this.inputs;
  }

  addOwnFault(fault: AnyFault): void {
    this.#faults.push(fault);
    this.hasStandIn ||= safely(() => isStandIn(fault), false);
  }

  addOwnValue(value: string | number | bigint, voice: Voice): void {
    if (voice === 'data' || voice === 'public') this.#values[voice].push(value);
  }

  letTravel(value: unknown): void {
    this.#travelling ??= new Set();
    this.#travelling.add(`${value}`);
  }

  /** Learns what the rules found in a text, unless a declaration overrules them. Gives what the text loses for it. */
  learn(text: string, voice: Voice, found: readonly Found[]): Span[] {
    const overrules = this.#overrulingIn(text, voice);
    return found.flatMap(({ span, reason }) => {
      const value = text.slice(...span);
      // A foreign text is no declaration's. But what it quotes of one is not looked for elsewhere.
      if (overrules(span, value, reason)) return voice === 'foreign' ? [span] : [];
      if (reason === 'input') this.withInputs().add(value, true);
      else this.addSecret(value, reason === 'own' ? reason : 'found');
      return [span];
    });
  }

  #overrulingIn(text: string, voice: Voice): (span: Span, value: string, reason: Found['reason']) => boolean {
    const { open } = this;
    const isWritten = open.writtenIn(text);
    const isPublic = voice === 'public' ? () => true : open.publicIn(text);
    return (span, value, reason) => {
      if (reason !== 'likely' && reason !== 'certain') return false;
      if (isWritten(span) || (reason === 'likely' && this.#travelling?.has(value))) return true;
      // A signed link is for its client, and for a program that may pass it on. A log keeps what is no credential at all.
      const isSent = this.audience === 'client' || (this.audience === 'program' && reason === 'likely');
      return isSent ? isPublic(span) : open.isPublic(value) && !looksSecret(value);
    };
  }
}

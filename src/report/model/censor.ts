import type { Link } from '../../chain/links.ts';
import { read } from '../../fault/inspect.ts';
import { credentialsIn, type Span, secretsFilter, secretsOf, without } from '../../redact/index.ts';
import { LIMITS } from '../../wire/format.ts';
import { createWriter, type Writer } from '../../wire/writer.ts';
import { safeLine, safeText } from '../text/safe.ts';
import { withoutColor } from '../text/width.ts';

const TEXTS = { ...LIMITS, string: 16_384, bytes: 1_048_576 };
const VALUES = { links: 100, depth: 5, items: 50, string: 2048, bytes: 65_536 };
const COMPARED = { links: 100, depth: 20, items: 1000, string: 65_536, bytes: 262_144 };

/** Takes the parts of one value through the wire's redaction and limits, and makes them safe to print. */
export class Censor {
  readonly redacts: boolean;
  /** Takes out the values of the secret keys of every fault in the report. */
  readonly withoutSecrets: (text: string) => string;
  /** For context values. */
  readonly values: Writer;
  readonly #texts: Writer;
  #stacks: Writer | undefined;

  constructor(chain: readonly [Link, ...Link[]], redacts: boolean) {
    // Looking for secrets walks the chain again, and the members too.
    const mayKeep = ({ fault }: Link): unknown => secretsOf(fault).length || read(read(fault, 'context'), 'errors');
    this.redacts = redacts;
    this.withoutSecrets = redacts && chain.some(mayKeep) ? secretsFilter(chain[0].value) : String;
    this.values = this.#writer(VALUES);
    this.#texts = this.#writer(TEXTS);
  }

  /** For one side of a diff. Each has its own limits, so that both are cut at the same place. */
  compared(): Writer {
    return this.#writer(COMPARED);
  }

  /** Text of any number of lines. Colours, which compilers and test runners put in messages, are dropped. */
  text(text: string, tabStop?: number): string {
    return safeText(this.#redacted(withoutColor(text)), tabStop);
  }

  line(text: string): string {
    return safeLine(this.#redacted(text));
  }

  /** Text from a stack. It has limits of its own, so that it leaves room for the messages. */
  stackText(text: string): string {
    this.#stacks ??= this.#writer(TEXTS);
    return safeText(this.#redacted(this.code(withoutColor(text)), this.#stacks)).trimEnd();
  }

  /** Text that quotes code, without the credentials in its strings. */
  code(text: string): string {
    return without(text, this.credentialsIn(text));
  }

  credentialsIn(code: string): Span[] {
    return this.redacts ? credentialsIn(code) : [];
  }

  #redacted(text: string, writer = this.#texts): string {
    return `${writer.value(this.withoutSecrets(text), 0, 1)}`;
  }

  #writer(limits: typeof LIMITS): Writer {
    return createWriter({ limits, secrets: this.redacts, credentials: this.redacts, stack: false });
  }
}

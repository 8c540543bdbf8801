import type { Link } from '../../chain/links.ts';
import type { Fault } from '../../fault/fault.ts';
import { LIMITS } from '../../receive/wire/format.ts';
import { type Redactor, recordRedactor, type Span, withoutKeepingLines } from '../../redact/index.ts';
import { Writer } from '../../wire/writer.ts';
import { safeLine, safeText } from '../text/safe.ts';
import { withoutColor } from '../text/width.ts';

const TEXTS = { ...LIMITS, string: 16_384, bytes: 1_048_576 };
const VALUES = { links: 100, depth: 5, items: 50, string: 2048, bytes: 65_536 };
const COMPARED = { links: 100, depth: 20, items: 1000, string: 65_536, bytes: 262_144 };
/** More than any part of a report shows. */
const READ = { ...LIMITS, depth: 24, bytes: 1_048_576 };

/** Takes the parts of one value through redaction and the report's limits, and makes them safe to print. */
export class Censor {
  /** For context values. */
  readonly values: Writer = new Writer({ limits: VALUES, stack: false });
  readonly #redactor: Redactor | undefined;
  readonly #texts = new Writer({ limits: TEXTS, stack: false });
  #stacks: Writer | undefined;

  constructor(redacts: boolean) {
    if (redacts) this.#redactor = recordRedactor(READ);
  }

  /** The fault and the stack of a link as they may be shown. Ask for the outermost link first. */
  link(link: Link): Pick<Link, 'fault' | 'stack'> {
    if (!this.#redactor) return link;
    const fault: Fault = this.#redactor.fault(link.value);
    return { fault, stack: fault.stack };
  }

  /** For one side of a diff. Each has its own limits, so that both are cut at the same place. */
  compared(): Writer {
    return new Writer({ limits: COMPARED, stack: false });
  }

  /** Redacted text of any number of lines. Colours, which compilers and test runners put in messages, are dropped. */
  text(text: string, tabStop?: number): string {
    return safeText(`${this.#texts.value(this.#plain(text))}`, tabStop);
  }

  line(text: string): string {
    return safeLine(`${this.#texts.value(text)}`);
  }

  /** Text from a redacted stack. It has limits of its own, so that it leaves room for the messages. */
  stackText(text: string): string {
    this.#stacks ??= new Writer({ limits: TEXTS, stack: false });
    return safeText(`${this.#stacks.value(this.code(this.#plain(text)))}`).trimEnd();
  }

  /** Text that quotes code, without the credentials in its strings. */
  code(text: string): string {
    return withoutKeepingLines(text, this.credentialsIn(text));
  }

  credentialsIn(code: string): Span[] {
    return this.#redactor?.spansInCode(code) ?? [];
  }

  /** A colour may have stood inside a credential, or inside its name. */
  #plain(text: string): string {
    const plain = withoutColor(text);
    return plain !== text && this.#redactor ? this.#redactor.text(plain) : plain;
  }
}

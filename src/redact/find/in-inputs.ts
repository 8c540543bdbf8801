// Learns the values of an input, and the credentials among them, so that they leave the texts that quote them.
import { isFault } from '../../fault/fault.ts';
import { isError, read, safely } from '../../fault/inspect.ts';
import { remembering } from '../../fault/remember.ts';
import { dataInArguments, dataInCommand } from '../../foreign/inputs/arguments.ts';
import { statementOf } from '../../foreign/inputs/fields.ts';
import { programOf } from '../../foreign/inputs/refused.ts';
import { isChoiceKey } from '../../foreign/inputs/words.ts';
import { contentOf, parsed } from '../inputs/content.ts';
import { isFieldName } from '../inputs/outline.ts';
import { credentialInItem, verdictOnField } from '../keys/verdicts.ts';
import { MOST_PARTS } from '../quotes/known-secrets.ts';
import type { Findings } from './findings.ts';
import { credentialsInText } from './in-text.ts';
import { Visits } from './visits.ts';

/** Of all the texts in a failure's inputs, the rules for credentials read this much, and this much is taken apart. */
const MOST_READ = 16_384;
const MOST_PARSED = 262_144;

const takesChoice = /* @__PURE__ */ remembering(isChoiceKey);
const namesField = /* @__PURE__ */ remembering(isFieldName);

export class InputReader {
  readonly #findings: Findings;
  readonly #skim: (failure: object) => void;
  /** Each value is met with whether its key takes one of a few words. */
  readonly #visits = new Visits<boolean>((object, isChoice) => this.#open(object, isChoice), MOST_PARTS);
  #toRead = MOST_READ;
  #toParse = MOST_PARSED;

  /** `skim` is for a fault or an error inside an input, which may declare secrets. */
  constructor(findings: Findings, skim: (failure: object) => void) {
    this.#findings = findings;
    this.#skim = skim;
  }

  /** Reads the field of `owner` that holds an input, or a command. */
  read(owner: object, key: string, value: unknown, role: 'input' | 'command'): void {
    const statement = statementOf(owner);
    if (statement) this.#findings.withInputs().addStatement(statement);
    this.#meet(role === 'input' ? value : safely(() => argumentsIn(value, programOf(owner))), takesChoice(key));
    if (this.#visits.isSpent) this.#findings.withInputs().giveUp();
  }

  #meet(value: unknown, isChoice: boolean): void {
    if (typeof value === 'string') this.#meetText(value, isChoice);
    else if (typeof value === 'number' || typeof value === 'bigint') this.#findings.withInputs().add(`${value}`);
    this.#visits.meet(value, isChoice);
  }

  #meetText(text: string, isChoice: boolean): void {
    const inputs = this.#findings.withInputs();
    const data = this.#toParse > 0 && parsed(text)?.data;
    if (data) {
      this.#toParse -= text.length;
      this.#visits.meet(data, false);
    } else if (isChoice && /^[A-Za-z][\w./:-]{0,60}$/.test(text)) inputs.addName(text);
    else inputs.add(text);

    if (data || this.#toRead <= 0) return;
    const start = text.slice(0, this.#toRead);
    this.#toRead -= start.length + 50;
    const found = credentialsInText(start);
    if (found.length > 0) this.#findings.learn(start, 'foreign', found);
  }

  #open(object: object, isChoice: boolean): void {
    const isFailure = isError(object) || ('context' in object && isFault(object));
    const content = isFailure ? this.#skim(object) : contentOf(object);
    if (content !== object) this.#meet(content, isChoice);
    else if (Array.isArray(object)) this.#openList(object, isChoice);
    else this.#openFields(object);
  }

  #openList(list: readonly unknown[], isChoice: boolean): void {
    // A sparse list may be vast.
    const items = list.length > MOST_PARTS ? Object.values(list) : list;
    for (let index = 0; index < items.length && !this.#visits.isSpent; index++) {
      const start = this.#toRead > 0 ? credentialInItem(items, index, undefined) : undefined;
      if (start !== undefined) this.#findings.addSecret(`${items[index]}`.slice(start), 'found');
      this.#meet(items[index], isChoice);
    }
  }

  #openFields(owner: object): void {
    const inputs = this.#findings.withInputs();
    for (const key of Object.keys(owner)) {
      const value = read(owner, key);
      const source = verdictOnField(owner, key, value);
      if (namesField(key)) inputs.addName(key);
      else inputs.add(key);
      if (source) this.#findings.addSecret(value, source);
      // What stands beside a credential is an input all the same.
      if (!source || source === 'among') this.#meet(value, takesChoice(key));
    }
  }
}

function argumentsIn(command: unknown, program: string): string[] {
  if (typeof command === 'string')
    return dataInCommand(command.slice(0, MOST_PARSED)).map((span) => command.slice(...span));
  const items: unknown[] = Array.isArray(command) ? Object.values(command) : [];
  return dataInArguments(
    items.filter((item) => typeof item === 'string'),
    program,
  );
}

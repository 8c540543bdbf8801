// Learns the values of an input, and the credentials among them, so that they leave the texts that quote them.
import { isFault, isPlain } from '../../fault/fault.ts';
import { isError, read, safely } from '../../fault/inspect.ts';
import { remembering } from '../../fault/remember.ts';
import { dataInArguments, dataInCommand } from '../../foreign/inputs/arguments.ts';
import { isQueryText, statementOf } from '../../foreign/inputs/owners.ts';
import { programOf } from '../../foreign/inputs/refused.ts';
import { type Hint, hintIn } from '../../foreign/inputs/words.ts';
import type { Reach } from '../copy/reach.ts';
import { contentOf, parsed } from '../inputs/content.ts';
import { isFieldName } from '../inputs/outline.ts';
import { credentialInItem, verdictByPosition, verdictOnField } from '../keys/verdicts.ts';
import { MOST_PARTS } from '../quotes/known-secrets.ts';
import type { Findings } from './findings.ts';
import { credentialsInText } from './in-text.ts';
import { Visits } from './visits.ts';

/** A getter can make up values for ever. */
const MOST_GETTERS = 100_000;
/** However little the exit shows, this much of the inputs' JSON is taken apart. */
const LEAST_PARSED = 262_144;
const LONG = 1000;
const MOST_DECODED = 16_777_216;
const LONGEST_COMMAND = 262_144;

/** What is known of a value from where it stands. */
type Kind = Hint | 'bound';

const hintOf = /* @__PURE__ */ remembering(hintIn);
const namesField = /* @__PURE__ */ remembering(isFieldName);

export class InputReader {
  readonly #findings: Findings;
  readonly #skim: (failure: object) => void;
  readonly #visits = new Visits<Kind>((object, kind) => this.#open(object, kind), MOST_PARTS);
  /** The instances and the long texts that have been read. Every issue of a validator may hold the same one. */
  readonly #opened = new Set<unknown>();
  /** How many characters the rules for credentials may still read, and how many may be taken apart. */
  #toRead: number;
  #toParse: number;
  #getters = MOST_GETTERS;

  /** `skim` is for a fault or an error inside an input, which may declare secrets. */
  constructor(findings: Findings, reach: Reach, skim: (failure: object) => void) {
    this.#findings = findings;
    this.#skim = skim;
    this.#toRead = reach.string;
    this.#toParse = Math.max(reach.key, LEAST_PARSED);
  }

  /** Reads the field of `owner` that holds an input, or a command. */
  read(owner: object, key: string, value: unknown, role: 'input' | 'command'): void {
    const statement = statementOf(owner);
    if (statement) this.#findings.withInputs().addStatement(statement);
    if (role === 'command')
      this.#meet(
        safely(() => argumentsIn(value, programOf(owner))),
        'person',
      );
    else this.#meet(value, statement && key !== 'variables' ? 'bound' : hintOf(key));
    if (this.#visits.isSpent || this.#getters < 0) this.#findings.withInputs().giveUp();
  }

  #meet(value: unknown, kind: Kind): void {
    if (typeof value === 'string') this.#meetText(value, kind);
    else if (typeof value === 'number' || typeof value === 'bigint') this.#add(`${value}`, kind);
    this.#visits.meet(value, kind);
  }

  #add(value: string, kind: Kind): void {
    const inputs = this.#findings.withInputs();
    if (kind === 'choice' && /^[A-Za-z/][\w./:-]{0,60}$|^\d{1,7}$/.test(value)) inputs.addName(value);
    // The `name` of a tool or of a field is an identifier, and a person's is not.
    else inputs.add(value, kind === 'bound' || (kind === 'person' && !/[a-z][_A-Z]/.test(value.slice(0, 30))));
  }

  #meetText(text: string, kind: Kind): void {
    if (text.length > LONG && this.#opened.size === this.#opened.add(text).size) return;
    const data = text.length <= this.#toParse && parsed(text)?.data;
    if (data) {
      this.#toParse -= text.length;
      this.#visits.meet(data, undefined);
      return;
    }
    if (isQueryText(text) && kind !== 'bound' && kind !== 'person') this.#addQuery(text);
    else this.#add(text, kind);
    if (this.#toRead <= 0) return;
    const start = text.slice(0, this.#toRead);
    this.#toRead -= start.length + 50;
    const found = credentialsInText(start);
    if (found.length > 0) this.#findings.learn(start, 'foreign', found);
  }

  /** The names in a query are its programmer's, and the answer needs them. Its strings are inputs. */
  #addQuery(query: string): void {
    const inputs = this.#findings.withInputs();
    const strings = /'[^']*'|"[^"]*"/g;
    inputs.addStatement(query.slice(0, LONGEST_COMMAND).replace(strings, ' '));
    for (const [text] of query.slice(0, LONGEST_COMMAND).matchAll(strings)) inputs.add(text.slice(1, -1));
  }

  #open(object: object, kind: Kind): void {
    if (Array.isArray(object)) this.#openList(object, kind);
    else if (isError(object) || ('context' in object && isFault(object))) {
      this.#skim(object);
      this.#meet(read(object, 'message'), undefined);
    } else if (isPlain(object)) this.#openFields(object, kind);
    else if (!this.#opened.has(object)) {
      this.#opened.add(object);
      const content = contentOf(object, MOST_DECODED);
      if (content === object) this.#openFields(object, kind);
      else this.#meet(content, kind);
    }
  }

  #openList(list: readonly unknown[], kind: Kind): void {
    // A sparse list may be vast.
    const items = list.length > MOST_PARTS ? Object.values(list) : list;
    for (let index = 0; index < items.length && !this.#visits.isSpent; index++) {
      const start = this.#toRead > 0 ? credentialInItem(items, index, undefined) : undefined;
      if (start !== undefined) this.#findings.addSecret(`${items[index]}`.slice(start), 'found');
      this.#meet(items[index], kind);
    }
  }

  #openFields(owner: object, kind: Kind): void {
    const inputs = this.#findings.withInputs();
    for (const key of Object.keys(owner)) {
      const { get, value: stored } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
      const value: unknown = get && this.#getters-- > 0 ? read(owner, key) : stored;
      const source = verdictOnField(owner, key, value) ?? verdictByPosition(owner, key, value);
      if (namesField(key)) inputs.addName(key);
      else inputs.add(key);
      if (source) this.#findings.addSecret(value, source);
      // What stands beside a credential is an input all the same.
      if (!source || source === 'among') this.#meet(value, kind === 'bound' ? kind : hintOf(key));
    }
  }
}

function argumentsIn(command: unknown, program: string): string[] {
  if (typeof command === 'string')
    return dataInCommand(command.slice(0, LONGEST_COMMAND)).map((span) => command.slice(...span));
  const items: unknown[] = Array.isArray(command) ? Object.values(command) : [];
  return dataInArguments(
    items.filter((item) => typeof item === 'string'),
    program,
  );
}

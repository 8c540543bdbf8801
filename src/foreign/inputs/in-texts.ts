import { IN_CALLS } from './in-calls.ts';
import { IN_EXCERPTS } from './in-excerpts.ts';
import { IN_STATEMENTS } from './in-statements.ts';
import type { Quotation } from './quotation.ts';

/** Every text that these rules find something in has one of these. */
export const QUOTATION_CLUE: RegExp = /['"(=\n{]|JSON data|Command /;

/** The ways in which the messages of libraries quote what they were given. */
export const QUOTATIONS: readonly Quotation[] = /* @__PURE__ */ IN_STATEMENTS.concat(IN_CALLS, IN_EXCERPTS);

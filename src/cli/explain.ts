import { err, ok } from 'neverthrow';
import { builtInCodes, builtInNamed, meaningsOf } from '../codes/lookup.ts';
import type { AnyDefinition } from '../fault/definition.ts';
import type { Fault } from '../fault/fault.ts';
import { read, safely } from '../fault/inspect.ts';
import { describe } from '../foreign/describe.ts';
import { render } from '../report/render.ts';
import { plausible } from '../report/text/nearest.ts';
import { INVALID_THEME } from '../report/theme/invalid.ts';
import { safeFn, step } from '../result/safe-fn.ts';
import { withoutStrict } from '../secrets/strict.ts';
import { type Arguments, type Command, misuse } from './arguments.ts';
import { messageOf } from './catalog/message.ts';
import { CORE_EXPLANATIONS } from './core-explanations.ts';
import * as own from './faults.ts';
import { print } from './output.ts';

interface Match {
  readonly definition: AnyDefinition;
  /** What the number was taken for. */
  readonly heading?: string;
}

const NUMBER = /^(-?\d+|0x[\da-f]+)$/i;
const NUMBERED = { number: 'number', status: 'status', exitCode: 'exit code' } as const;
/** The package's codes that are not ready-made ones. */
const OWN: readonly AnyDefinition[] = [...Object.values(own), INVALID_THEME];

function byName(wanted: string, definitions: readonly AnyDefinition[]): Match[] {
  const exact = definitions.filter(({ code }) => code === wanted);
  const alike = definitions.filter(({ code }) => code.toUpperCase() === wanted.toUpperCase());
  return (exact.length ? exact : alike).map((definition) => ({ definition }));
}

function byNumber(wanted: string, definitions: readonly AnyDefinition[]): Match[] {
  const isWhole = NUMBER.test(wanted);
  // Windows often prints an HRESULT without its `0x`.
  const numbers = [
    ...(isWhole ? [Number(wanted)] : []),
    ...(/^[89a-f][\da-f]{7}$/i.test(wanted) ? [Number(`0x${wanted}`)] : []),
  ];
  return numbers.flatMap((number) => [
    ...definitions.flatMap((definition) => {
      const [, kind] = Object.entries(NUMBERED).find(([trait]) => read(definition.traits, trait) === number) ?? [];
      return kind ? [{ definition, heading: `${wanted} as the ${kind} of one of your codes` }] : [];
    }),
    ...meaningsOf(number).map(({ kind, definition }) => ({ definition, heading: `${wanted} as ${kind}` })),
  ]);
}

/** A fault that stands for all of its code. Its context holds the definition's facts, so that the report lists them. */
function specimen(definition: AnyDefinition): Fault {
  const { code, spec, traits } = definition;
  const { text = '', isComputed } = messageOf(definition);
  // Where every key is optional, the message with none of them reads best.
  const checked = isComputed && safely(() => spec.context?.['~standard']?.validate({}));
  const message = read(checked, 'value') ? describe(Reflect.apply(definition, undefined, [])).message : text;
  const { status, number, exitCode, retryable } = traits;
  const texts = definition === builtInNamed(code) || OWN.includes(definition) ? CORE_EXPLANATIONS[code] : undefined;
  const context = { status, number, exitCode, retryable };
  return { code, message, context, traits: { ...texts, ...traits, secret: [] } };
}

function reportFor({ definition, heading }: Match): string {
  const fault = specimen(definition);
  const parts = { context: true, message: !!fault.message && fault.message !== definition.traits.title };
  // A module of `--from` may have switched strict mode on.
  const report = withoutStrict(() => render(fault, { layout: 'explain', parts, stream: process.stdout }));
  return heading ? `${heading}:\n\n${report}` : report;
}

function advice(wanted: string, definitions: readonly AnyDefinition[]): string {
  const codes = new Set([...[...definitions, ...OWN].map(({ code }) => code), ...builtInCodes()]);
  const near = plausible(wanted, codes).slice(0, 3);
  const guess = NUMBER.test(wanted)
    ? 'It is no HTTP error status, Linux errno, Windows system code or HRESULT'
    : near.length > 0 && `The nearest ${near.length > 1 ? 'are' : 'is'} ${near.join(', ')}`;
  const more = definitions.length
    ? !guess && 'Is it exported by the modules of --from?'
    : 'For a code of your own, add --from <module>';
  return [guess, more].filter(Boolean).join('. ');
}

export const explain: Command = /* @__PURE__ */ safeFn(async function* ({ operands, options }: Arguments) {
  const wanted = operands[0]?.trim();
  if (!wanted || operands.length > 1) return misuse('explain', 'Name one code or number');
  const modules = options.get('from');
  // Loading the compiler takes longer than the rest of the command.
  const { definitions = [] } = modules ? yield* step((await import('./catalog/load.ts')).loadCatalog(modules)) : {};

  // The user's code hides a built-in one of the same name.
  const named = [definitions, [builtInNamed(wanted) ?? []].flat(), OWN]
    .map((among) => byName(wanted, among))
    .find((found) => found.length > 0);
  const matches = [...(named ?? []), ...byNumber(wanted, definitions)];
  if (!matches.length) return err(own.UNKNOWN_CODE({ wanted, advice: advice(wanted, definitions) }));

  const reports = matches.map(reportFor);
  yield* step(print(`${reports.join('\n\n')}\n`));
  return ok(0);
});

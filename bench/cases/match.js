import { matchError, TaggedError } from 'better-result';
import { match as patternMatch } from 'ts-pattern';
import { defineFault, match } from '../../dist/index.js';
import { compare } from '../compare.js';
import '../service.js';

const codes = Array.from({ length: 20 }, (_, i) => `CODE_${i}`);

// The 20 cases are written out as source text, since a loop over them is not what anyone would write or the engine see.
const source = (each) => codes.map((code, i) => each(JSON.stringify(code), i)).join('\n');
const handlers = new Function(
  `return { ${source((code, i) => `${code}: (fault) => fault.message.length + ${i},`)} }`,
)();
const bySwitch = new Function(
  'fault',
  `switch (fault.code) { ${source((code, i) => `case ${code}: return fault.message.length + ${i};`)} }`,
);
const byPattern = new Function(
  'match',
  'handlers',
  `return (fault) => match(fault)${source((code) => `.with({ code: ${code} }, handlers[${code}])`)}.exhaustive()`,
)(patternMatch, handlers);

// Keys are interned strings, as a literal in source is.
const faults = Object.keys(handlers).map((code) => defineFault(code, { message: 'Failed', status: 400 })());
const tagged = Object.keys(handlers).map((code) => new (class extends TaggedError(code) {})({ message: 'Failed' }));

let turn = 0;
const next = () => {
  turn = turn === 19 ? 0 : turn + 1;
  return turn;
};

await compare('match over 20 codes', () => match(faults[next()], handlers), {
  switch: [() => bySwitch(faults[next()]), 1 / 3],
  'handlers[fault.code](fault)': [
    () => {
      const fault = faults[next()];
      return handlers[fault.code](fault);
    },
  ],
  'ts-pattern': [() => byPattern(faults[next()]), 1],
  'better-result': [() => matchError(tagged[next()], handlers), 1],
});

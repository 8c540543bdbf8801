// The failures of the command itself. One with no `exitCode` ends it with 2.
import { defineFault } from '../fault/define.ts';

export const USAGE = /* @__PURE__ */ defineFault('USAGE', {
  message: '{reason}. See "{help}"',
  explain: 'The `faultline` command was given arguments that it does not take.',
});

export const MODULE_MISSING = /* @__PURE__ */ defineFault('MODULE_MISSING', {
  message: 'There is no file or installed package "{module}"',
  hint: 'A relative path starts at the working directory.',
});

export const MODULE_UNLOADABLE = /* @__PURE__ */ defineFault('MODULE_UNLOADABLE', {
  message: 'Cannot load {module}',
  explain: 'The `faultline` command imports each module that it is given, and this one did not compile, or threw.',
  hint: 'Keep definitions in a module that starts nothing when it is imported.',
});

export const NO_DEFINITIONS = /* @__PURE__ */ defineFault(
  'NO_DEFINITIONS',
  '{module} exports no definitions. Export what defineFault or defineCatalog returns',
);

export const ENDED_EARLY = /* @__PURE__ */ defineFault(
  'ENDED_EARLY',
  'A module ended the process or never finished loading. Keep definitions in a module that starts nothing',
);

export const LOCK_MISSING = /* @__PURE__ */ defineFault(
  'LOCK_MISSING',
  'There is no {path}. Write it with "faultline check <module...> --update", and commit it',
);

export const UNWRITABLE = /* @__PURE__ */ defineFault('UNWRITABLE', 'Cannot write to {path}');

export const DEFINED_TWICE = /* @__PURE__ */ defineFault('DEFINED_TWICE', {
  message: '{list}. Rename one, or export the same definition from both places',
  exitCode: 1,
});

export const UNKNOWN_CODE = /* @__PURE__ */ defineFault('UNKNOWN_CODE', {
  message: 'Nothing is known as "{wanted}". {advice}',
  exitCode: 1,
});

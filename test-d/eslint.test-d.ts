import type { ESLint, Linter } from 'eslint';
import faultline from 'faultline/eslint';
import { expectAssignable, expectError, expectType } from 'tsd';

expectAssignable<ESLint.Plugin>(faultline);
expectAssignable<Linter.Config>(faultline.configs.recommended);
expectType<string>(faultline.meta.version);
expectError(faultline.configs.strict);

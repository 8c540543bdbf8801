import { createRequire } from 'node:module';
import { callDefinition } from './rules/call-definition.ts';
import { explicitTiming } from './rules/explicit-timing.ts';
import { knownCodes } from './rules/known-codes.ts';
import { mustUse } from './rules/must-use/index.ts';
import { noNestedResult } from './rules/no-nested-result.ts';
import { noRawFault } from './rules/no-raw-fault/index.ts';
import { noResultCondition } from './rules/no-result-condition.ts';
import { noThrowFault } from './rules/no-throw-fault.ts';
import { requireYieldStar } from './rules/require-yield-star.ts';

// These types name none of ESLint's or typescript-eslint's, which differ between versions and refuse each other.
interface Rules {
  [name: string]: { meta: { docs?: { description: string; url?: string } }; create(context: unknown): {} };
}

interface Config {
  name: string;
  files: string[];
  plugins: Record<string, { rules: Rules }>;
  rules: Record<string, 'error'>;
}

const rules: Rules = {
  'must-use': mustUse,
  'no-result-condition': noResultCondition,
  'no-nested-result': noNestedResult,
  'require-yield-star': requireYieldStar,
  'no-throw-fault': noThrowFault,
  'no-raw-fault': noRawFault,
  'call-definition': callDefinition,
  'known-codes': knownCodes,
  'explicit-timing': explicitTiming,
};

const recommended: Config = {
  name: 'faultline/recommended',
  // The rules need types, which a config file or a script in JavaScript seldom has.
  files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
  plugins: {},
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`faultline/${name}`, 'error'])),
};

/**
 * ESLint rules for neverthrow's Results and for faults. They need type information.
 * @example
 * export default [{ ...faultline.configs.recommended, languageOptions: { parser, parserOptions: { projectService: true } } }];
 */
const plugin: { meta: { name: string; version: string }; rules: Rules; configs: { recommended: Config } } = {
  meta: { name: 'faultline', version: createRequire(import.meta.url)('faultline/package.json').version },
  rules,
  configs: { recommended },
};

// ESLint refuses two different objects under one name, so the config holds the very plugin that a user may add too.
recommended.plugins.faultline = plugin;

export default plugin;

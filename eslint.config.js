// Faultline's own rules, on its source and its examples. Biome checks the rest. Build first.
import faultline from 'faultline/eslint';
import tseslint from 'typescript-eslint';

export default [
  { ignores: ['**/*', '!src/', '!src/**', '!examples/', '!examples/**'] },
  {
    ...faultline.configs.recommended,
    languageOptions: {
      parser: tseslint.parser,
      parserOptions: { project: './tsconfig.lint.json', tsconfigRootDir: import.meta.dirname },
    },
  },
];

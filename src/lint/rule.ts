import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { RuleContext, RuleListener, RuleMetaData, RuleModule } from '@typescript-eslint/utils/ts-eslint';
import { type FileTypes, typesOf } from './types/file.ts';

// The manual ships in the package, so this page is there offline, and describes the version that is installed.
const MANUAL = new URL('docs/lint.md', pathToFileURL(createRequire(import.meta.url).resolve('faultline/package.json')));

const SET_UP = `
  import faultline from 'faultline/eslint';
  import { parser } from 'typescript-eslint';
  export default [{ ...faultline.configs.recommended, languageOptions: { parser, parserOptions: { projectService: true } } }];
`;

interface RuleSpec<Id extends string, Options extends readonly unknown[]>
  extends Pick<RuleMetaData<Id>, 'messages' | 'fixable' | 'hasSuggestions'>,
    Partial<Pick<RuleMetaData<Id>, 'schema'>> {
  readonly name: string;
  readonly description: string;
  create(context: RuleContext<Id, Options>, types: FileTypes): RuleListener;
}

export type Rule<Id extends string = string, Options extends readonly unknown[] = []> = Pick<
  RuleModule<Id, Options, { requiresTypeChecking: true; recommended: true }>,
  'meta' | 'create'
>;

/** A rule that has a section in the manual, and runs only with type information. */
export function defineRule<Id extends string, Options extends readonly unknown[] = []>(
  spec: RuleSpec<Id, Options>,
): Rule<Id, Options> {
  const { name, description, create, schema = [], ...meta } = spec;
  const docs = { description, url: `${MANUAL}#${name}`, recommended: true, requiresTypeChecking: true } as const;
  return {
    meta: { type: 'problem', docs, schema, ...meta },
    create(context) {
      const types = typesOf(context.sourceCode);
      if (types) return create(context, types);
      throw new Error(
        `faultline/${name} needs type information, and there is none for ${context.filename}. ` +
          `Use this in eslint.config.js:\n${SET_UP}\nFor a file that TypeScript does not check, switch the rule off. See ${MANUAL}`,
      );
    },
  };
}

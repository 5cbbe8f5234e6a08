import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The libraries that each library may import. Apps and tools may import any library; nothing imports an app. */
const MAY_IMPORT = {
  messages: [],
  testbed: [],
  domain: ['messages'],
  weibull: ['messages', 'domain'],
  criteria: ['messages', 'domain'],
  ingest: ['messages', 'domain'],
  analysis: ['messages', 'domain', 'weibull'],
  charts: ['messages', 'domain', 'weibull', 'analysis'],
  export: ['messages', 'domain', 'weibull', 'analysis', 'charts', 'testbed'],
  runner: ['messages', 'domain', 'weibull', 'criteria', 'analysis', 'ingest'],
  evidence: ['messages', 'domain', 'weibull', 'analysis', 'ingest', 'runner', 'export'],
};
const PURE = ['messages', 'domain', 'weibull', 'criteria', 'analysis', 'charts'];
const ASK_A_SERVICE = 'Resolvers and routes have no SQL: call a service with the scope.';
const tags = (names) => names.map((name) => `lib:${name}`);

export default ts.config(
  { ignores: ['**/dist', '.nx', '.bench', 'coverage', 'apps/web/src/shared/api/schema.d.ts'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    plugins: { '@nx': nx },
    rules: {
      eqeqeq: 'error',
      'no-duplicate-imports': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // One statement does one thing.
      'no-sequences': ['error', { allowInParentheses: false }],
      // Numerical loops index typed arrays inside their own bounds, where `!` is the honest annotation.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@nx/enforce-module-boundaries': [
        'error',
        {
          checkDynamicDependenciesExceptions: ['@motorlife/*'],
          depConstraints: [
            ...Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
              sourceTag: `lib:${name}`,
              onlyDependOnLibsWithTags: tags(allowed),
            })),
            ...['app', 'tools'].map((sourceTag) => ({
              sourceTag,
              onlyDependOnLibsWithTags: tags(Object.keys(MAY_IMPORT)),
            })),
          ],
        },
      ],
    },
  },
  {
    files: ['apps/web/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/testing/**'],
    languageOptions: { globals: globals.browser },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(JSXIdentifier, Identifier)[name=/^(dangerouslySetInnerHTML|innerHTML|outerHTML)$/]',
          message: "Users' text must stay text.",
        },
      ],
    },
  },
  {
    files: ['apps/api/src/features/*/{*resolver,*routes}.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['drizzle-orm*', '**/schema/*'], allowTypeImports: true, message: ASK_A_SERVICE }] },
      ],
      'no-restricted-properties': [
        'error',
        ...['sql', 'database', 'write', 'load'].map((property) => ({ property, message: ASK_A_SERVICE })),
      ],
    },
  },
  {
    files: PURE.map((name) => `libs/${name}/src/**/*.ts`),
    ignores: ['**/*.test.ts', '**/testing/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group: ['node:*'], message: 'This library is pure.' }] }],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use a seeded generator.' },
        { object: 'Date', property: 'now', message: 'This library has no clock.' },
      ],
    },
  },
);

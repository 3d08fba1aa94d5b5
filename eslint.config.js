import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', 'out']),
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  // `arguments` lets a function refuse surplus arguments without declaring them.
  { files: ['packages/*/src/**/*.ts'], rules: { 'prefer-rest-params': 'off' } },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      // Such an import stays in the build, and a user's bundler warns of it.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-imports': [
        'error',
        { name: '@stats/exact/core', message: 'Import the door for the job.' },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'BinaryExpression[operator="instanceof"][right.name=/^(Ball|Ratio|LazyRatio|Wide|Column|Span)$/]',
          message: 'Two copies of the core may meet in one program, so recognise its values by shape.',
        },
      ],
    },
  },
  // A check compiles this against the build.
  { files: ['checks/typed/*.ts'], extends: [typescript.configs.disableTypeChecked] },
  // AssemblyScript has its own types, which its compiler checks.
  { files: ['packages/*/assembly/*.ts'], extends: [typescript.configs.disableTypeChecked] },
);

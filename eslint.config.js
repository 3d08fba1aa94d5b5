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
  // The checks compile these against each release.
  { files: ['checks/released/programs/*.ts'], extends: [typescript.configs.disableTypeChecked] },
  // AssemblyScript has its own types, which its compiler checks.
  { files: ['packages/*/assembly/*.ts'], extends: [typescript.configs.disableTypeChecked] },
);

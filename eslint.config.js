import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer's files, and the layers that it may not import. Imports run one way. */
const LAYERS = [
  ['src/base/**', ['files', 'solver', 'explain', 'kinds', 'contract', 'ui', 'electron']],
  ['src/files/**', ['solver', 'explain', 'kinds', 'contract', 'ui', 'electron']],
  ['src/solver/**', ['files', 'explain', 'kinds', 'contract', 'ui', 'electron']],
  ['src/explain/**', ['files', 'kinds', 'contract', 'ui', 'electron']],
  ['src/kinds/**', ['contract', 'ui', 'electron']],
  ['src/contract/**', ['ui', 'electron']],
  ['src/ui/**', ['electron']],
  ['electron/backend/**', ['ui', 'cli', 'shell']],
  ['electron/cli/**', ['ui', 'shell']],
  ['electron/{*.ts,shell/**}', ['ui', 'cli']],
];

const importDirection = LAYERS.map(([files, forbidden]) => {
  const patterns = [
    {
      regex: `^\\..*/(${forbidden.join('|')})/`,
      message: 'Imports run one way: see docs/architecture.md.',
    },
  ];
  if (files.startsWith('src/'))
    patterns.push({ regex: '^node:', message: 'src/ runs without Node.' });
  if (!files.includes('shell'))
    patterns.push({ regex: '^electron$', message: 'Only the shell knows Electron.' });
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report', 'test/fixtures']),
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['{src,electron,scripts}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{src,electron}/**/*.ts'],
    ignores: ['**/*.svelte.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['test/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'Await it, or the test passes while its property fails.',
        },
      ],
    },
  },
  importDirection,
);

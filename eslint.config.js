import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import astro from 'eslint-plugin-astro';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const OUTSIDE_THE_BUILDER = ['guide', 'client', 'build', 'cli', 'components', 'content'];
const OUTSIDE_THE_ENGINE = ['builder', ...OUTSIDE_THE_BUILDER];
const OUTSIDE_THE_CLIENT = ['build', 'cli', 'components'];
const HOST_GLOBALS = [
  'window',
  'document',
  'navigator',
  'location',
  'localStorage',
  'fetch',
  'process',
  'Buffer',
  'require',
];

/** Only engine/lua/vm knows Fengari, and the rest knows only what its index offers. */
const FENGARI = ['fengari*', '**/vm/*', '!**/vm/index.ts'];

/** Imports point one way. Each layer lists the folders that it must not know of. */
const layer = (files, folders, { node = false, also = FENGARI } = {}) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...folders.map((folder) => `**/${folder}/**`),
          ...(node ? [] : ['node:*']),
          ...also,
        ],
      },
    ],
  },
});

const engineLayer = (folder, folders, options) =>
  layer([`src/lib/engine/${folder}/**`], [...folders, ...OUTSIDE_THE_ENGINE], options);

export default defineConfig(
  globalIgnores(['dist*', 'bundle', '.astro', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,scripts}/**/*.{ts,tsx}'],
    ignores: ['**/*.astro/*'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    plugins: { 'react-hooks': hooks },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Props and rules declare functions as methods, and none of them has a `this`.
      '@typescript-eslint/unbound-method': 'off',
      '@typescript-eslint/no-misused-promises': [
        'error',
        { checksVoidReturn: { attributes: false } },
      ],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  {
    files: ['src/lib/*.ts', 'src/lib/{engine,builder,guide}/**'],
    rules: { 'no-restricted-globals': ['error', ...HOST_GLOBALS] },
  },
  layer(['src/lib/engine/**'], OUTSIDE_THE_ENGINE),
  engineLayer('todotxt', ['lua', 'simpletask', 'code', 'explain', 'advice']),
  engineLayer('lua', ['todotxt', 'simpletask', 'code', 'explain', 'advice']),
  engineLayer('lua/vm', ['library', 'todotxt', 'simpletask', 'code', 'explain', 'advice'], {
    also: [],
  }),
  engineLayer('simpletask', ['code', 'explain', 'advice']),
  engineLayer('code', ['explain', 'advice']),
  engineLayer('explain', ['advice']),
  layer(['src/lib/builder/**'], ['advice', 'vm', 'library', ...OUTSIDE_THE_BUILDER]),
  layer(['src/lib/*.ts'], OUTSIDE_THE_BUILDER),
  layer(['src/lib/guide/**'], ['client', ...OUTSIDE_THE_CLIENT]),
  layer(['src/lib/client/**'], OUTSIDE_THE_CLIENT),
  layer(
    ['src/lib/client/{storage,worker}/**'],
    ['workspace', 'editor', 'offline', 'page', ...OUTSIDE_THE_CLIENT],
  ),
  layer(
    ['src/lib/client/workspace/**'],
    ['worker', 'editor', 'offline', 'page', ...OUTSIDE_THE_CLIENT],
  ),
  layer(['src/components/**/*.{ts,tsx}'], ['build', 'cli']),
  layer(['src/lib/{build,cli}/**'], ['client', 'components'], { node: true }),
  {
    // Fengari has no types, and this file gives it some. Tools that start from one file do not find
    // the ambient declarations by themselves.
    files: ['src/lib/engine/lua/vm/fengari.ts'],
    rules: {
      '@typescript-eslint/triple-slash-reference': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
    },
  },
  {
    // These patterns are about bytes, control characters among them.
    files: ['src/lib/engine/todotxt/decode.ts', 'tests/**'],
    rules: { 'no-control-regex': 'off' },
  },
);

import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import astro from 'eslint-plugin-astro';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

const IN_THE_PAGE = ['storage', 'workspace', 'worker', 'browser'];
const OUTER = ['guide', ...IN_THE_PAGE, 'build', 'cli', 'components', 'content'];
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

/** Only src/lib/lua/vm knows Fengari, and the rest knows only what its index offers. */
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
    files: [
      'src/lib/*.ts',
      'src/lib/{todotxt,lua,simpletask,code,explain,advice,snippets,builder,guide}/**',
    ],
    rules: { 'no-restricted-globals': ['error', ...HOST_GLOBALS] },
  },
  layer(['src/lib/todotxt/**'], ['lua', 'simpletask', 'advice', ...OUTER]),
  layer(['src/lib/lua/**'], ['todotxt', 'simpletask', 'advice', ...OUTER]),
  layer(['src/lib/lua/vm/**'], ['library', 'todotxt', 'simpletask', 'advice', ...OUTER], {
    also: [],
  }),
  layer(['src/lib/simpletask/**'], ['advice', ...OUTER]),
  layer(['src/lib/{builder,snippets}/**'], ['advice', 'vm', 'library', ...OUTER]),
  layer(['src/lib/code/**'], ['advice', 'explain', 'builder', ...OUTER]),
  layer(['src/lib/explain/**'], ['advice', 'builder', ...OUTER]),
  layer(['src/lib/advice/**', 'src/lib/*.ts'], OUTER),
  layer(['src/lib/guide/**'], [...IN_THE_PAGE, 'build', 'cli', 'components']),
  layer(['src/lib/{storage,worker}/**'], ['workspace', 'browser', 'build', 'cli', 'components']),
  layer(['src/lib/workspace/**'], ['worker', 'browser', 'build', 'cli', 'components']),
  layer(['src/lib/browser/**', 'src/components/**/*.{ts,tsx}'], ['build', 'cli']),
  layer(['src/lib/{build,cli}/**'], [...IN_THE_PAGE, 'components'], { node: true }),
  {
    // Fengari has no types, and this file gives it some. Tools that start from one file do not find
    // the ambient declarations by themselves.
    files: ['src/lib/lua/vm/fengari.ts'],
    rules: {
      '@typescript-eslint/triple-slash-reference': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
    },
  },
  {
    // These patterns are about bytes, control characters among them.
    files: ['src/lib/todotxt/decode.ts', 'tests/**'],
    rules: { 'no-control-regex': 'off' },
  },
);

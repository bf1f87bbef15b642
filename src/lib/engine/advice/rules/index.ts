import type { Rule } from '../rule.ts';
import { CALLBACKS } from './callbacks/index.ts';
import { DATES } from './dates/index.ts';
import { FIELDS } from './fields/index.ts';
import { LOGIC } from './logic/index.ts';
import { SETS } from './sets/index.ts';
import { SETTINGS } from './settings/index.ts';
import { SYNTAX } from './syntax/index.ts';
import { TEXT } from './text/index.ts';

/** The order in which problems of one severity are listed, causes first. Other rules come last. */
const ORDER = [
  'syntax-error',
  'phone-keyboard',
  'pasted-text',
  'no-callback',
  'hidden-callback',
  'misspelt-callback',
  'wrong-parameters',
  'markup-in-text',
  'assigned-field',
  'invented-function',
  'text-as-table',
  'unknown-field',
  'runtime-error',
  'defined-twice',
  'always-true',
  'unused-result',
  'variable-slip',
  'starts-again',
  'array-or-set',
  'value-as-name',
  'pattern-habit',
  'text-not-there',
  'date-as-text',
  'date-units',
  'date-format',
  'misses-midnight',
  'never-equal',
  'counts-as-true',
  'number-as-text',
  'unfilled-text',
  'first-name-only',
  'already-removed',
  'never-true',
  'onadd-loses-task',
  'onadd-damages-line',
  'datestamp-in-the-way',
  'config-state',
  'unknown-extension',
  'undefined-global',
  'set-as-array',
  'kept-sign',
  'wrong-set',
  'wrong-case',
  'unused-name',
  'ticked-name',
  'impossible-comparison',
  'date-without-time',
  'missing-return',
  'nil-text',
  'repeating-headings',
  'number-sort-key',
  'sort-not-used',
  'short-sort',
  'script-not-used',
  'misplaced-callback',
  'old-script',
  'ignored-format',
  'dropped-character',
  'bad-appearance',
  'unused-handler',
  'differs-on-phone',
  'key-order',
  'not-a-date',
  'misread-line',
  'byte-order-mark',
  'and-before-or',
];

const rank = ({ id }: Rule): number => (ORDER.includes(id) ? ORDER.indexOf(id) : ORDER.length);

export const RULES: Rule[] = [
  ...CALLBACKS,
  ...DATES,
  ...FIELDS,
  ...LOGIC,
  ...SETS,
  ...SETTINGS,
  ...SYNTAX,
  ...TEXT,
].sort((a, b) => rank(a) - rank(b));

import type { Rule } from '../../rule.ts';
import { ignoredFormat } from './ignored-format.ts';
import { numberAsText } from './number-as-text.ts';
import { patternHabit } from './pattern-habit.ts';
import { textNotThere } from './text-not-there.ts';
import { unfilledText } from './unfilled-text.ts';
import { unusedResult } from './unused-result.ts';

export const TEXT: Rule[] = [
  ignoredFormat,
  numberAsText,
  patternHabit,
  textNotThere,
  unfilledText,
  unusedResult,
];

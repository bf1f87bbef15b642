import type { Rule } from '../../rule.ts';
import { badAppearance } from './bad-appearance.ts';
import { datestampInTheWay } from './datestamp-in-the-way.ts';
import { definedTwice } from './defined-twice.ts';
import { hiddenCallback } from './hidden-callback.ts';
import { markupInText } from './markup-in-text.ts';
import { misplacedCallback } from './misplaced-callback.ts';
import { missingReturn } from './missing-return.ts';
import { misspeltCallback } from './misspelt-callback.ts';
import { nilText } from './nil-text.ts';
import { noCallback } from './no-callback.ts';
import { numberSortKey } from './number-sort-key.ts';
import { onAddDamagesLine } from './onadd-damages-line.ts';
import { onAddLosesTask } from './onadd-loses-task.ts';
import { repeatingHeadings } from './repeating-headings.ts';
import { wrongParameters } from './wrong-parameters.ts';

export const CALLBACKS: Rule[] = [
  badAppearance,
  datestampInTheWay,
  definedTwice,
  hiddenCallback,
  markupInText,
  misplacedCallback,
  missingReturn,
  misspeltCallback,
  nilText,
  noCallback,
  numberSortKey,
  onAddDamagesLine,
  onAddLosesTask,
  repeatingHeadings,
  wrongParameters,
];

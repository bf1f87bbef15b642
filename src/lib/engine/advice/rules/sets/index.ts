import type { Rule } from '../../rule.ts';
import { arrayOrSet } from './array-or-set.ts';
import { firstNameOnly } from './first-name-only.ts';
import { keptSign } from './kept-sign.ts';
import { keyOrder } from './key-order.ts';
import { setAsArray } from './set-as-array.ts';
import { unusedName } from './unused-name.ts';
import { valueAsName } from './value-as-name.ts';
import { wrongCase } from './wrong-case.ts';
import { wrongSet } from './wrong-set.ts';

export const SETS: Rule[] = [
  arrayOrSet,
  firstNameOnly,
  keptSign,
  keyOrder,
  setAsArray,
  unusedName,
  valueAsName,
  wrongCase,
  wrongSet,
];

import type { Rule } from '../rule.ts';
import { alreadyRemoved } from './already-removed.ts';
import { alwaysTrue } from './always-true.ts';
import { arrayOrSet } from './array-or-set.ts';
import { badAppearance } from './bad-appearance.ts';
import { byteOrderMark } from './byte-order-mark.ts';
import { configState } from './config-state.ts';
import { countsAsTrue } from './counts-as-true.ts';
import { dateFormat } from './date-format.ts';
import { dateUnits } from './date-units.ts';
import { dateWithoutTime } from './date-without-time.ts';
import { datestampInTheWay } from './datestamp-in-the-way.ts';
import { definedTwice } from './defined-twice.ts';
import { differsOnPhone } from './differs-on-phone.ts';
import { droppedCharacter } from './dropped-character.ts';
import { firstNameOnly } from './first-name-only.ts';
import { ignoredFormat } from './ignored-format.ts';
import { impossibleComparison } from './impossible-comparison.ts';
import { keptSign } from './kept-sign.ts';
import { keyOrder } from './key-order.ts';
import { misplacedCallback } from './misplaced-callback.ts';
import { misreadLine } from './misread-line.ts';
import { missesMidnight } from './misses-midnight.ts';
import { missingReturn } from './missing-return.ts';
import { misspeltCallback } from './misspelt-callback.ts';
import { neverEqual } from './never-equal.ts';
import { neverTrue } from './never-true.ts';
import { nilText } from './nil-text.ts';
import { notADate } from './not-a-date.ts';
import { numberAsText } from './number-as-text.ts';
import { numberSortKey } from './number-sort-key.ts';
import { oldScript } from './old-script.ts';
import { onAddDamagesLine } from './onadd-damages-line.ts';
import { onAddLosesTask } from './onadd-loses-task.ts';
import { pastedText } from './pasted-text.ts';
import { patternHabit } from './pattern-habit.ts';
import { phoneKeyboard } from './phone-keyboard.ts';
import { repeatingHeadings } from './repeating-headings.ts';
import { runtimeError } from './runtime-error.ts';
import { scriptNotUsed } from './script-not-used.ts';
import { setAsArray } from './set-as-array.ts';
import { shortSort } from './short-sort.ts';
import { sortNotUsed } from './sort-not-used.ts';
import { startsAgain } from './starts-again.ts';
import { syntaxError } from './syntax-error.ts';
import { textAsTable } from './text-as-table.ts';
import { textNotThere } from './text-not-there.ts';
import { tickedName } from './ticked-name.ts';
import { undefinedGlobal } from './undefined-global.ts';
import { unfilledText } from './unfilled-text.ts';
import { unknownExtension } from './unknown-extension.ts';
import { unknownField } from './unknown-field.ts';
import { unusedHandler } from './unused-handler.ts';
import { unusedName } from './unused-name.ts';
import { unusedResult } from './unused-result.ts';
import { variableSlip } from './variable-slip.ts';
import { wrongCase } from './wrong-case.ts';
import { wrongSet } from './wrong-set.ts';

/** In the order that problems of one severity are listed. */
export const RULES: Rule[] = [
  syntaxError,
  phoneKeyboard,
  pastedText,
  runtimeError,
  definedTwice,
  alwaysTrue,
  unusedResult,
  variableSlip,
  startsAgain,
  arrayOrSet,
  patternHabit,
  textNotThere,
  dateUnits,
  dateFormat,
  missesMidnight,
  neverEqual,
  countsAsTrue,
  numberAsText,
  unfilledText,
  firstNameOnly,
  alreadyRemoved,
  neverTrue,
  onAddLosesTask,
  onAddDamagesLine,
  datestampInTheWay,
  configState,
  unknownField,
  unknownExtension,
  textAsTable,
  undefinedGlobal,
  setAsArray,
  keptSign,
  wrongSet,
  wrongCase,
  unusedName,
  tickedName,
  impossibleComparison,
  dateWithoutTime,
  missingReturn,
  nilText,
  repeatingHeadings,
  numberSortKey,
  sortNotUsed,
  shortSort,
  scriptNotUsed,
  misspeltCallback,
  misplacedCallback,
  oldScript,
  ignoredFormat,
  droppedCharacter,
  badAppearance,
  unusedHandler,
  differsOnPhone,
  keyOrder,
  notADate,
  misreadLine,
  byteOrderMark,
];

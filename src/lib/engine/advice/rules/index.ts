import type { Rule } from '../rule.ts';
import { alreadyRemoved } from './settings/already-removed.ts';
import { alwaysTrue } from './logic/always-true.ts';
import { arrayOrSet } from './sets/array-or-set.ts';
import { badAppearance } from './callbacks/bad-appearance.ts';
import { byteOrderMark } from './fields/byte-order-mark.ts';
import { configState } from './callbacks/config-state.ts';
import { countsAsTrue } from './logic/counts-as-true.ts';
import { dateFormat } from './dates/date-format.ts';
import { dateUnits } from './dates/date-units.ts';
import { dateWithoutTime } from './dates/date-without-time.ts';
import { datestampInTheWay } from './callbacks/datestamp-in-the-way.ts';
import { definedTwice } from './callbacks/defined-twice.ts';
import { differsOnPhone } from './logic/differs-on-phone.ts';
import { droppedCharacter } from './syntax/dropped-character.ts';
import { firstNameOnly } from './sets/first-name-only.ts';
import { ignoredFormat } from './text/ignored-format.ts';
import { impossibleComparison } from './logic/impossible-comparison.ts';
import { keptSign } from './sets/kept-sign.ts';
import { keyOrder } from './sets/key-order.ts';
import { misplacedCallback } from './callbacks/misplaced-callback.ts';
import { misreadLine } from './fields/misread-line.ts';
import { missesMidnight } from './dates/misses-midnight.ts';
import { missingReturn } from './callbacks/missing-return.ts';
import { misspeltCallback } from './callbacks/misspelt-callback.ts';
import { neverEqual } from './logic/never-equal.ts';
import { neverTrue } from './logic/never-true.ts';
import { nilText } from './callbacks/nil-text.ts';
import { notADate } from './dates/not-a-date.ts';
import { numberAsText } from './text/number-as-text.ts';
import { numberSortKey } from './callbacks/number-sort-key.ts';
import { oldScript } from './syntax/old-script.ts';
import { onAddDamagesLine } from './callbacks/onadd-damages-line.ts';
import { onAddLosesTask } from './callbacks/onadd-loses-task.ts';
import { pastedText } from './syntax/pasted-text.ts';
import { patternHabit } from './text/pattern-habit.ts';
import { phoneKeyboard } from './syntax/phone-keyboard.ts';
import { repeatingHeadings } from './callbacks/repeating-headings.ts';
import { runtimeError } from './logic/runtime-error.ts';
import { scriptNotUsed } from './settings/script-not-used.ts';
import { setAsArray } from './sets/set-as-array.ts';
import { shortSort } from './settings/short-sort.ts';
import { sortNotUsed } from './settings/sort-not-used.ts';
import { startsAgain } from './logic/starts-again.ts';
import { syntaxError } from './syntax/syntax-error.ts';
import { textAsTable } from './fields/text-as-table.ts';
import { textNotThere } from './text/text-not-there.ts';
import { tickedName } from './settings/ticked-name.ts';
import { undefinedGlobal } from './logic/undefined-global.ts';
import { unfilledText } from './text/unfilled-text.ts';
import { unknownExtension } from './fields/unknown-extension.ts';
import { unknownField } from './fields/unknown-field.ts';
import { unusedHandler } from './logic/unused-handler.ts';
import { unusedName } from './sets/unused-name.ts';
import { unusedResult } from './text/unused-result.ts';
import { variableSlip } from './logic/variable-slip.ts';
import { wrongCase } from './sets/wrong-case.ts';
import { wrongSet } from './sets/wrong-set.ts';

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

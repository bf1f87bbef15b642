import type { Rule } from '../rule.ts';
import { alwaysTrue } from './always-true.ts';
import { badAppearance } from './bad-appearance.ts';
import { byteOrderMark } from './byte-order-mark.ts';
import { configState } from './config-state.ts';
import { dateWithoutTime } from './date-without-time.ts';
import { datestampInTheWay } from './datestamp-in-the-way.ts';
import { differsOnPhone } from './differs-on-phone.ts';
import { droppedCharacter } from './dropped-character.ts';
import { ignoredFormat } from './ignored-format.ts';
import { impossibleComparison } from './impossible-comparison.ts';
import { keptSign } from './kept-sign.ts';
import { keyOrder } from './key-order.ts';
import { misplacedCallback } from './misplaced-callback.ts';
import { missingReturn } from './missing-return.ts';
import { misspeltCallback } from './misspelt-callback.ts';
import { nilText } from './nil-text.ts';
import { notADate } from './not-a-date.ts';
import { numberSortKey } from './number-sort-key.ts';
import { oldScript } from './old-script.ts';
import { onAddLosesTask } from './onadd-loses-task.ts';
import { phoneKeyboard } from './phone-keyboard.ts';
import { repeatingHeadings } from './repeating-headings.ts';
import { runtimeError } from './runtime-error.ts';
import { scriptNotUsed } from './script-not-used.ts';
import { setAsArray } from './set-as-array.ts';
import { shortSort } from './short-sort.ts';
import { sortNotUsed } from './sort-not-used.ts';
import { syntaxError } from './syntax-error.ts';
import { textAsTable } from './text-as-table.ts';
import { tickedName } from './ticked-name.ts';
import { undefinedGlobal } from './undefined-global.ts';
import { unknownExtension } from './unknown-extension.ts';
import { unknownField } from './unknown-field.ts';
import { unusedHandler } from './unused-handler.ts';
import { unusedName } from './unused-name.ts';
import { wrongCase } from './wrong-case.ts';
import { wrongSet } from './wrong-set.ts';

/** In the order that problems of one severity are listed. */
export const RULES: Rule[] = [
  syntaxError,
  phoneKeyboard,
  runtimeError,
  onAddLosesTask,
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
  alwaysTrue,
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
  byteOrderMark,
];

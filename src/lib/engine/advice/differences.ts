/** Each way in which the phone may do something else. The reference page lists this same table. */
import type { Difference } from '../lua/watcher.ts';
import type { Explanation } from '../problem.ts';

export interface DifferenceFacts extends Explanation {
  title: string;
  /** The names of the functions whose call is underlined. */
  calls?: string;
  /**
   * Set where a rerun can tell whether the result depends on it, to what is said if it does not.
   * Any other is a warning whenever it is met.
   */
  ifHarmless?: 'note' | 'nothing';
}

/** These come from how often the app calls a callback, and not from its Lua. */
export type RepeatDifference = 'changing-sort-key' | 'sort-side-effect' | 'display-side-effect';

/** `{}` in a cause stands for the detail. Key order has a rule of its own. */
export const DIFFERENCES: Record<
  Exclude<Difference, 'key-order'> | RepeatDifference,
  DifferenceFacts
> = {
  unavailable: {
    title: '`io`, `require`, `luajava`, `os.execute` and similar functions',
    cause: 'This uses {}, which works with files or other things outside the script.',
    effect: 'The phone runs it. The preview does not run it, and stops the function here.',
    remedy: 'Try that part in the app.',
  },
  'empty-gmatch': {
    title: '`gmatch` with a pattern that can match empty text',
    calls: 'gmatch',
    cause: 'This `gmatch` pattern matches empty text here.',
    effect: 'On the phone the loop can then run forever, and the app stops responding.',
    remedy: 'Use `+`, not `*` or `-`. Then every match has at least one character.',
  },
  frontier: {
    title: 'The frontier pattern `%f`',
    calls: 'find match gmatch gsub',
    cause: 'This pattern uses the frontier `%f`.',
    effect: 'On the phone it misses some matches, or causes an error.',
    remedy: 'Add a space at both ends of the text. Then search for the spaces.',
  },
  'empty-pattern': {
    title: 'An empty pattern',
    calls: 'match',
    cause: '`match` is given an empty pattern.',
    effect: 'On the phone this may cause an error.',
    remedy: 'Test for `""` first.',
  },
  'final-percent': {
    title: 'A replacement that ends with `%`',
    calls: 'gsub',
    cause: 'The replacement ends with a single `%`.',
    effect: 'On the phone this may cause an error.',
    remedy: 'Write `%%` for a percent sign.',
  },
  'length-with-holes': {
    title: 'The length of an array with a `nil` in it',
    cause: 'This gets the length of an array that has a `nil` between its values.',
    effect: 'The phone may give a different length.',
    remedy: 'Do not put `nil` in an array. Use `table.insert` and `table.remove`.',
  },
  'cut-letter': {
    title: 'A letter cut in two',
    ifHarmless: 'nothing',
    cause:
      'Lua stores a letter such as é as several bytes. Here `sub`, `%a` or `%w` takes only some of those bytes.',
    effect: 'The phone shows a wrong character there. It may differ from the one shown here.',
    remedy: 'Cut at a space, and match words with `%S+`.',
  },
  'early-date': {
    title: 'Dates before 1901',
    calls: 'date time',
    cause: 'This date is before 1901, or very far in the future.',
    effect: 'The phone calculates such dates differently.',
    remedy: 'Use a date nearer to today.',
  },
  'early-task-date': {
    title: 'A task with a date before 1901',
    ifHarmless: 'nothing',
    cause: 'The script uses a date before 1901 as a number of seconds.',
    effect: 'The phone calculates such dates differently.',
    remedy: 'Use the date as text, from `e.due` or `e.t`.',
  },
  'emoji-in-date': {
    title: 'An emoji inside a date format',
    calls: 'date',
    cause: 'This `os.date` format has an emoji in it.',
    effect: 'The phone shows wrong characters in place of the emoji, and next to it.',
    remedy: 'Add the emoji with `..`, outside `os.date`.',
  },
  'scattered-array': {
    title: 'Sorting an array that was not filled in order',
    calls: 'sort',
    cause: 'This array uses `[1] =`, was not filled in order, or also has names as keys.',
    effect: 'The phone may not sort all of its values.',
    remedy:
      'Start from `{}` and add each value with `table.insert`. Use a second table for the names.',
  },
  'table-metamethod': {
    title: 'The `table` functions on a table with `__len` or `__index`',
    calls: 'insert remove concat unpack',
    cause: 'This table’s length or values come from its metatable.',
    effect: 'On the phone, some `table` functions ignore the metatable.',
    remedy: 'Copy the values into a normal array first.',
  },
  'bare-0x': {
    title: 'The text “0x” as a number',
    calls: 'tonumber',
    cause: 'The text “0x” is read as a number.',
    effect: 'The phone expects more digits, so this may cause an error.',
    remedy: 'Check the text with a pattern such as `"^%d+$"` first.',
  },
  'log-base': {
    title: '`math.log` with a base',
    calls: 'log',
    cause: '`math.log` is given a base.',
    effect: 'The preview ignores the base. The phone may ignore it too.',
    remedy: 'Write `math.log(x) / math.log(base)`.',
  },
  'shared-table': {
    title: '`print_table` on a table that appears twice',
    calls: 'print_table',
    cause: '`print_table` finds the same table twice.',
    effect: 'After that, the phone prints the other values in the wrong places.',
    remedy: 'Print the parts one at a time.',
  },
  'unequal-eq': {
    title: 'Two tables with different `__eq`',
    cause: 'These two tables do not have the same `__eq`.',
    effect: 'The preview calls `__eq`, but the phone does not.',
    remedy: 'Give both the same metatable.',
  },
  yield: {
    title: '`coroutine.yield` inside one of Lua’s functions',
    cause: '`coroutine.yield` is called while one of Lua’s own functions is running.',
    effect: 'The phone allows that. The preview does not, and stops the function here.',
    remedy: 'Call it outside `table.sort` and `gsub`.',
  },
  'changing-sort-key': {
    title: 'An `onSort` whose key changes',
    cause: '`onSort` gives one task different keys at different times.',
    effect:
      'The app calls `onSort` again for every comparison, so the phone shows a different order.',
    remedy: 'Use only the task to make the key.',
  },
  'sort-side-effect': {
    title: 'An `onSort` that prints or stores a value',
    cause: '`onSort` prints or stores something.',
    effect:
      'The app calls it many times for each task. So a counter in `onSort` is higher on the phone.',
    remedy: 'Store only a value that is the same each time, as in `seen[t] = true`.',
  },
  'display-side-effect': {
    title: 'An `onDisplay` that prints or stores a value',
    cause: '`onDisplay` prints or stores something.',
    effect:
      'The app calls it again each time a row appears on the screen. So a count there grows when you scroll.',
    remedy: 'Use only the task to make the text.',
  },
  'weak-table': {
    title: 'A weak table',
    ifHarmless: 'note',
    calls: 'setmetatable',
    cause: 'This table is made weak with `__mode`.',
    effect: 'The phone may remove its values at any time. The preview never does.',
    remedy: 'Use a normal table.',
  },
  address: {
    title: 'A table or function as text',
    ifHarmless: 'note',
    calls: 'print tostring toast log',
    cause: 'A table or function is changed to text.',
    effect: 'The phone shows a different number for it.',
    remedy: '`print_table` shows what is inside a table.',
  },
  random: {
    title: '`math.random` without a seed',
    ifHarmless: 'note',
    calls: 'random',
    cause: '`math.random` is used without a seed.',
    effect: 'The phone uses different numbers each time.',
    remedy: 'To get the same numbers each time, call `math.randomseed` first.',
  },
  environment: {
    title: '`os.clock` and `collectgarbage("count")`',
    ifHarmless: 'note',
    calls: 'clock collectgarbage',
    cause: '{} gives a number that depends on the device.',
    effect: 'In the preview it is always 0.',
    remedy: 'Do not use it to filter, group or sort tasks.',
  },
  'handler-value': {
    title: 'An `xpcall` handler with a value that is not a string',
    calls: 'xpcall',
    cause: 'The handler of `xpcall` gets or returns a value that is not a string.',
    effect: 'The phone can change that value into a string.',
    remedy: 'Use `pcall`, or give `error` a string and return a string from the handler.',
  },
  'error-wording': {
    title: 'The message of a caught error',
    ifHarmless: 'nothing',
    calls: 'pcall xpcall load resume',
    cause: 'The code catches an error, for example with `pcall`.',
    effect: 'The phone catches it too, but the message is different.',
    remedy: 'Do not use the text of the message in the script.',
  },
};

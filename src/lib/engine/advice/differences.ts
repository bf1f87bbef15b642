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
    title: '`io`, `require`, `luajava`, `os.execute` and the like',
    cause: 'This uses {}, which works with files or other things outside the script.',
    effect: 'The phone runs it. The preview does not run it, and stops the function here.',
    remedy: 'Try that part in the app.',
  },
  'empty-gmatch': {
    title: '`gmatch` with a pattern that can match nothing',
    calls: 'gmatch',
    cause: 'This `gmatch` pattern matches an empty string here.',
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
    title: 'The length of an array with a gap',
    cause: 'This takes the length of an array with a gap in it.',
    effect: 'The phone may stop counting at another gap.',
    remedy: 'Do not put `nil` in an array. Use `table.insert` and `table.remove`.',
  },
  'cut-letter': {
    title: 'A letter cut in two',
    ifHarmless: 'nothing',
    cause: 'A letter of several bytes was cut in two, by `sub` or by a class such as `%a` or `%w`.',
    effect: 'The phone shows a wrong character there. It may differ from the one shown here.',
    remedy: 'Cut at a space, and match words with `%S+`.',
  },
  'early-date': {
    title: 'Dates before 1901',
    calls: 'date time',
    cause: 'This date is before 1901, or very far in the future.',
    effect: 'The phone’s calendar counts such dates differently.',
    remedy: 'Use a date nearer to today.',
  },
  'early-task-date': {
    title: 'A task with a date before 1901',
    ifHarmless: 'nothing',
    cause: 'The result depends on the seconds of a date before 1901.',
    effect: 'The phone’s calendar counts such dates differently.',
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
    effect: 'The phone may leave some of its items out of the sort.',
    remedy:
      'Start from `{}` and add each item with `table.insert`. Keep named keys in another table.',
  },
  'table-metamethod': {
    title: 'The `table` functions on a table with `__len` or `__index`',
    calls: 'insert remove concat unpack',
    cause: 'This table’s length or items come from its metatable.',
    effect: 'On the phone, some `table` functions ignore the metatable.',
    remedy: 'Copy the items into a plain array first.',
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
    effect: 'After that, the phone prints the rest in a wrong layout.',
    remedy: 'Print the parts one at a time.',
  },
  'unequal-eq': {
    title: 'Two tables with different `__eq`',
    cause: 'These two tables do not have the same `__eq`.',
    effect: 'The preview calls `__eq`, but the phone does not.',
    remedy: 'Give both the same metatable.',
  },
  yield: {
    title: 'Yielding from inside a library function',
    cause: 'A coroutine yields from inside a library function.',
    effect: 'The phone allows that. The preview does not, and stops the function here.',
    remedy: 'Yield from outside `table.sort` and `gsub`.',
  },
  'changing-sort-key': {
    title: 'An `onSort` whose key changes',
    cause: '`onSort` gives one task different keys at different times.',
    effect:
      'The app calls `onSort` again for every comparison, so the phone shows a different order.',
    remedy: 'Use only the task to make the key.',
  },
  'sort-side-effect': {
    title: 'An `onSort` that prints or stores',
    cause: '`onSort` prints or stores something.',
    effect:
      'The app calls it many times for each task. So a count that it makes is higher on the phone.',
    remedy: 'Store only what stays the same when it is stored twice, as in `seen[t] = true`.',
  },
  'display-side-effect': {
    title: 'An `onDisplay` that prints or stores',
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
    cause: 'A table or function is turned into text.',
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
    cause: '{} measures the device.',
    effect: 'Here it is always 0.',
    remedy: 'Do not let the list depend on it.',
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
    cause: 'The code catches an error.',
    effect: 'The phone catches it too, but the message is different.',
    remedy: 'Do not use the text of the message in the script.',
  },
};

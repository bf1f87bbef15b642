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
    cause: 'This uses {}, which reaches outside the script.',
    effect: 'The phone would run it. The preview does not, and ends the call here.',
    remedy: 'Try that part in the app.',
  },
  'empty-gmatch': {
    title: '`gmatch` with a pattern that can match nothing',
    calls: 'gmatch',
    cause: 'This `gmatch` pattern matches an empty string here.',
    effect: 'On the phone the loop can then run forever, and the app stops responding.',
    remedy: 'Use `+` rather than `*` or `-`, so that every match has a character.',
  },
  frontier: {
    title: 'The frontier pattern `%f`',
    calls: 'find match gmatch gsub',
    cause: 'This pattern uses the frontier `%f`.',
    effect: 'On the phone it misses matches or raises an error.',
    remedy: 'Put a space at both ends of the text and match the spaces instead.',
  },
  'empty-pattern': {
    title: 'An empty pattern',
    calls: 'match',
    cause: '`match` is given an empty pattern.',
    effect: 'The phone may raise an error.',
    remedy: 'Test for `""` first.',
  },
  'final-percent': {
    title: 'A replacement that ends with `%`',
    calls: 'gsub',
    cause: 'The replacement ends with a single `%`.',
    effect: 'The phone reads past its end, and may raise an error.',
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
    effect: 'The phone shows a wrong character there, perhaps not this one.',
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
    cause: 'This `os.date` format holds an emoji.',
    effect: 'The phone shows wrong characters for it, and next to it.',
    remedy: 'Join the emoji on with `..`, outside `os.date`.',
  },
  'scattered-array': {
    title: 'Sorting an array that was not filled in order',
    calls: 'sort',
    cause: 'This array was written with `[1] =`, filled out of order, or has named keys too.',
    effect: 'The phone may leave some of its items out of the sort.',
    remedy:
      'Start from `{}` and add each item with `table.insert`. Keep named keys in another table.',
  },
  'table-metamethod': {
    title: 'The `table` functions on a table with `__len` or `__index`',
    calls: 'insert remove concat unpack',
    cause: 'This table’s length or items come from its metatable.',
    effect: 'The phone’s `table` functions do not all look there.',
    remedy: 'Copy the items into a plain array first.',
  },
  'bare-0x': {
    title: 'The text “0x” as a number',
    calls: 'tonumber',
    cause: 'The text “0x” is read as a number.',
    effect: 'The phone looks for digits past its end, and may raise an error.',
    remedy: 'Check the text with a pattern such as `"^%d+$"` first.',
  },
  'log-base': {
    title: '`math.log` with a base',
    calls: 'log',
    cause: '`math.log` is given a base.',
    effect: 'The phone may ignore it, as the preview does.',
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
    cause: 'These two tables do not share one `__eq`.',
    effect: 'The phone then ignores it, where the preview calls it.',
    remedy: 'Give both the same metatable.',
  },
  yield: {
    title: 'Yielding from inside a library function',
    cause: 'A coroutine yields from inside a library function.',
    effect: 'The phone allows that. The preview cannot, and ends the call here.',
    remedy: 'Yield from outside `table.sort` and `gsub`.',
  },
  'changing-sort-key': {
    title: 'An `onSort` whose key changes',
    cause: '`onSort` gives one task different keys at different times.',
    effect: 'The app asks again at every comparison, so its order will not be this one.',
    remedy: 'Make the key from the task alone.',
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
      'The app calls it again whenever a row scrolls into view, so a count there keeps growing.',
    remedy: 'Make the text from the task alone.',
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
    effect: 'The phone gives it another number.',
    remedy: '`print_table` shows what is inside a table.',
  },
  random: {
    title: '`math.random` without a seed',
    ifHarmless: 'note',
    calls: 'random',
    cause: '`math.random` is used without a seed.',
    effect: 'The phone picks other numbers, and new ones each time.',
    remedy: 'Call `math.randomseed` first for a fixed series.',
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
    effect: 'The phone catches it too, but its message has other words.',
    remedy: 'Do not let the script depend on the words.',
  },
};

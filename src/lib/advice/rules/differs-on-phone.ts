import type { Difference } from '../../lua/watcher.ts';
import type { Explanation, Severity } from '../problem.ts';
import type { Rule } from '../rule.ts';

/** `{}` in a cause stands for the detail. A note is a difference that seldom changes a list. */
export const DIFFERENCES: Record<
  Difference,
  Explanation & { title: string; severity?: Severity; calls?: string }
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
    cause: 'This `gmatch` pattern matches nothing at all at some point.',
    effect: 'On the phone the loop can then go on for ever, and the app freezes.',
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
    cause: 'The replacement ends with a lone `%`.',
    effect: 'The phone reads past its end, and may raise an error.',
    remedy: 'Write `%%` for a percent sign.',
  },
  'length-with-holes': {
    title: 'The length of an array with a gap',
    cause: 'This takes the length of an array with a gap in it.',
    effect: 'The phone may stop counting at another gap.',
    remedy: 'Keep arrays free of `nil`, with `table.insert` and `table.remove`.',
  },
  'cut-letter': {
    title: 'A letter cut in two',
    cause: 'A letter of several bytes was cut in two, by `sub` or by a class such as `%a` or `%w`.',
    effect: 'The phone shows a wrong character there, perhaps not this one.',
    remedy: 'Cut at a space, and match words with `%S+`.',
  },
  'early-date': {
    title: 'Dates before 1901',
    calls: 'date time',
    cause: 'This date is before 1901, or absurdly far off.',
    effect: 'The phone’s calendar counts such dates differently.',
    remedy: 'Use a date nearer to today.',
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
    cause: '`print_table` meets the same table twice.',
    effect: 'The phone garbles the layout from there on.',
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
    remedy: 'Work the key out from the task alone.',
  },
  'sort-side-effect': {
    title: 'An `onSort` that prints or stores',
    severity: 'note',
    cause: '`onSort` prints or stores something.',
    effect: 'The app calls it many times for each task, and reloads the script before it filters.',
    remedy: 'Do not rely on what it leaves behind.',
  },
  'display-side-effect': {
    title: 'An `onDisplay` that prints or stores',
    severity: 'note',
    cause: '`onDisplay` prints or stores something.',
    effect:
      'The app calls it again whenever a row scrolls into view, so a count kept there runs on.',
    remedy: 'Work the text out from the task alone.',
  },
  'weak-table': {
    title: 'A weak table',
    severity: 'note',
    calls: 'setmetatable',
    cause: 'This table is made weak with `__mode`.',
    effect: 'The phone may drop its entries at any time. The preview never does.',
    remedy: 'Do not rely on them going or staying.',
  },
  address: {
    title: 'A table or function as text',
    severity: 'note',
    calls: 'print tostring toast log',
    cause: 'A table or function is turned into text.',
    effect: 'The phone gives it another number.',
    remedy: '`print_table` shows what is inside a table.',
  },
  random: {
    title: '`math.random` without a seed',
    severity: 'note',
    calls: 'random',
    cause: '`math.random` is used without a seed.',
    effect: 'The phone draws other numbers, and new ones each time.',
    remedy: 'Call `math.randomseed` first for a fixed series.',
  },
  environment: {
    title: '`os.clock` and `collectgarbage("count")`',
    severity: 'note',
    calls: 'clock collectgarbage',
    cause: '{} measures the device.',
    effect: 'Here it is always 0.',
    remedy: 'Do not let the list depend on it.',
  },
  'error-wording': {
    title: 'The message of a caught error',
    severity: 'note',
    calls: 'pcall xpcall load resume',
    cause: 'The code catches an error.',
    effect: 'The phone catches it too, but words the message differently.',
    remedy: 'Do not rely on the wording.',
  },
};

export const differsOnPhone: Rule = {
  id: 'differs-on-phone',
  title: 'The phone will do something else',
  summary:
    'The script met a defect of the phone’s Lua that the preview does not copy, or a library that must not run in a browser.',
  lesson: 'reference/lua-on-the-phone/#where-the-preview-differs',
  *check({ seen, code, callbacks }) {
    for (const { kind, detail, site, lines, during } of seen.events(
      ...(Object.keys(DIFFERENCES) as Difference[]),
    )) {
      const {
        calls = detail.replace(/.*\./, ''),
        cause,
        title: _title,
        ...rest
      } = DIFFERENCES[kind];
      const span =
        code.call(site, ...calls.split(' ')) ??
        code.heading(during && callbacks.logs[during]?.definition);
      yield {
        ...rest,
        cause: cause.replace('{}', detail.includes(' ') ? detail : `\`${detail}\``),
        places: [code.place(span)],
        lines,
      };
    }
  },
};

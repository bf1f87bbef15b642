import type { Descriptions } from './description.ts';

export const SETS: Descriptions = {
  'array-or-set': {
    title: 'Your own array used as a set, or the reverse',
    summary:
      'In `{ "home", "work" }` the keys are 1 and 2. It has no key `"home"` and no position 0.',
  },
  'first-name-only': {
    title: 'Only the first name is tested',
    summary:
      'A loop that always returns the first time, or `next(f.lists) == "home"`, misses a task that has several names.',
  },
  'kept-sign': {
    title: 'The `@` or `+` was kept in a name',
    summary:
      'The app drops one sign, so the list `@home` is `f.lists.home`. Only `@@home` is `f.lists["@home"]`.',
  },
  'key-order': {
    title: 'The order of keys in your own table',
    summary:
      'For `f`, `e` and the sets the preview has the phone’s order. For your own tables it has not. It tries other orders, and tells you only if they change the result.',
  },
  'set-as-array': {
    title: 'A set used as an array',
    summary:
      'In `f.lists` and `f.tags` the names are the keys, so `#`, `ipairs`, `[1]` and `table.concat` see nothing.',
  },
  'unused-name': {
    title: 'No task has this list or tag',
    summary: 'Mostly a note: the name may be misspelt, or simply not in use today.',
  },
  'value-as-name': {
    title: 'The values of a set taken as names',
    summary:
      'In `for _, name in pairs(f.tags)` the second variable is always `true`. The name comes first.',
  },
  'wrong-case': {
    title: 'A name in the wrong case',
    summary: '`f.lists.Home` does not find `@home`, and neither does a name with an extra space.',
  },
  'wrong-set': {
    title: 'A list looked for among the tags, or the reverse',
    summary: 'Names with `@` are in `f.lists` and names with `+` are in `f.tags`.',
  },
};

import type { Descriptions } from './description.ts';

export const SETS: Descriptions = {
  'array-or-set': {
    title: 'Your own array used as a set, or the reverse',
    summary:
      'In `{ "home", "work" }` the keys are 1 and 2. It has no key `"home"` and no position 0.',
  },
  'first-name-only': {
    title: 'Only the first name is looked at',
    summary:
      'A loop that returns in its first pass, or `next(f.lists) == "home"`, misses a task that has several names.',
  },
  'kept-sign': {
    title: 'The `@` or `+` was kept in a name',
    summary:
      'The app drops one sign, so the list `@home` is `f.lists.home`. Only `@@home` is `f.lists["@home"]`.',
  },
  'key-order': {
    title: 'The order of keys in your own table',
    summary:
      'For `f`, `e` and the sets the preview has the phone’s order; for a table that a script builds it has not. It tries other orders, and speaks only if they change the result.',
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
  'wrong-case': {
    title: 'A name in the wrong case',
    summary: '`f.lists.Home` does not find `@home`, and neither does a name with a stray space.',
  },
  'wrong-set': {
    title: 'A list sought among the tags, or the reverse',
    summary: 'Names with `@` are in `f.lists` and names with `+` are in `f.tags`.',
  },
};

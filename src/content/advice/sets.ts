import type { Descriptions } from './description.ts';

export const SETS: Descriptions = {
  'array-or-set': {
    title: 'Your own array used as a set, or your set used as an array',
    summary:
      'In `{ "home", "work" }` the keys are 1 and 2. It has no key `"home"` and no position 0.',
  },
  'first-name-only': {
    title: 'Only the first name is tested',
    summary:
      'A task can have several lists or tags. `next(f.lists) == "home"` tests only one name. A loop that always returns at the first name has the same mistake.',
  },
  'kept-sign': {
    title: 'A name with its `@` or `+`',
    summary:
      'The app removes the sign from a name. So the list `@home` is `f.lists.home`. Only `@@home` is `f.lists["@home"]`.',
  },
  'key-order': {
    title: 'The order of keys in your own table',
    summary:
      'For `f`, `e`, `f.lists` and `f.tags`, the preview uses the same order as the phone. For your own tables, the order may be different. You get a message only if the order can change the result.',
  },
  'set-as-array': {
    title: 'A set used as an array',
    summary:
      'In `f.lists` and `f.tags`, the names are the keys. So `#`, `ipairs`, `[1]` and `table.concat` find no names.',
  },
  'unused-name': {
    title: 'No task has this list or tag',
    summary:
      'This is usually a note. The name may have a spelling mistake. Or no task uses the name today.',
  },
  'value-as-name': {
    title: 'The values of a set used as names',
    summary:
      'In `for _, name in pairs(f.tags)`, the second variable is always `true`. The first variable gets the name.',
  },
  'wrong-case': {
    title: 'A name with the wrong capitals',
    summary:
      '`f.lists.Home` does not find `@home`. A name with an extra space does not find it either.',
  },
  'wrong-set': {
    title: 'A list used as a tag, or a tag used as a list',
    summary: 'Names with `@` are in `f.lists`. Names with `+` are in `f.tags`.',
  },
};

import type { Descriptions } from './description.ts';

export const SETTINGS: Descriptions = {
  'already-removed': {
    title: 'A tick box leaves out all the tasks that the script shows',
    summary:
      'The app uses its tick boxes first. A script can only leave out more tasks. It cannot read the tick boxes.',
  },
  'config-state': {
    title: 'A value in the Lua config stays after a refresh',
    summary:
      'The app runs a filter’s script again at every refresh. But it runs the Lua config only once. So a counter in the Lua config never goes back to 0.',
  },
  'late-sort': {
    title: 'The wrong tasks when you pick the filter',
    summary:
      'The app sorts before it loads the script. Sometimes the order decides which tasks are shown, as in “the first five”. Then you get the right tasks only after the next refresh.',
  },
  'lost-notes': {
    title: 'A value that `onSort` stores is lost',
    summary:
      'The app sorts, loads the script again, and then filters. So the other callbacks never get a value that `onSort` stored in the script’s variables.',
  },
  'script-not-used': {
    title: '“Use script” is not ticked',
    summary:
      'Without this tick, the app does not load the script. It also does not call an `onFilter` in the Lua config.',
  },
  'short-sort': {
    title: 'A sort that the app cannot use',
    summary:
      'In an imported filter, `SORTS` may have only `in_future`, or only `completed` and `in_future`. That causes an error in the app.',
  },
  'sort-not-used': {
    title: '`onSort` is below File Order',
    summary:
      'The app ignores every line below File Order on the Sort tab. Lua Script is below File Order until you move it.',
  },
  'ticked-name': {
    title: 'A ticked name that matches nothing',
    summary:
      'In `saved_filters.txt`, write a list or tag exactly as it is in the tasks. Do not add `@`, `+` or spaces.',
  },
};

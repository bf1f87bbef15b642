import type { Descriptions } from './description.ts';

export const SETTINGS: Descriptions = {
  'already-removed': {
    title: 'The script wants tasks that a tick box leaves out',
    summary:
      'The app applies its tick boxes first, and a script can only leave out more tasks. It cannot see the boxes either.',
  },
  'config-state': {
    title: 'The config remembers the last refresh',
    summary:
      'The app runs the Lua config once, and a filter’s script at every refresh. A counter or a “seen” table in the config is never reset.',
  },
  'late-sort': {
    title: 'The wrong tasks when you pick the filter',
    summary:
      'The app sorts before it loads the script. If the order decides which tasks are shown, as with “the first five”, you get the right tasks only at the next refresh.',
  },
  'lost-notes': {
    title: 'What `onSort` stores is gone',
    summary:
      'The app sorts, loads the script again, and then filters. So the other callbacks never see what the script’s `onSort` put in the script’s variables.',
  },
  'script-not-used': {
    title: '“Use script” is not ticked',
    summary:
      'Without that tick the app does not load the script, and does not call an `onFilter` in the config either.',
  },
  'short-sort': {
    title: 'A sort that the app cannot use',
    summary:
      'An imported `SORTS` that ends at `in_future`, with at most `completed` before it, causes an error in the app.',
  },
  'sort-not-used': {
    title: '`onSort` is below File Order',
    summary:
      'Nothing below File Order on the Sort tab counts, and Lua Script is below it at first.',
  },
  'ticked-name': {
    title: 'A ticked name that matches nothing',
    summary:
      'In `saved_filters.txt` a list or tag must be written exactly as in the tasks, with no `@` or `+` and no spaces around it.',
  },
};

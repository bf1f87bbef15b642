import type { Descriptions } from './description.ts';

export const SETTINGS: Descriptions = {
  'already-removed': {
    title: 'The script wants what a tick box has removed',
    summary:
      'The app applies its tick boxes first, and a script can only take more away. It cannot see the boxes either.',
  },
  'config-state': {
    title: 'The config remembers the last refresh',
    summary:
      'The app runs the Lua config once, and a filter’s script at every refresh. A counter or a “seen” table in the config is never reset.',
  },
  'script-not-used': {
    title: '“Use script” is not ticked',
    summary:
      'Without that tick the app does not load the script, and does not call an `onFilter` in the config either.',
  },
  'short-sort': {
    title: 'A sort that the app cannot use',
    summary:
      'An imported `SORTS` that ends at `in_future`, with at most `completed` before it, raises an exception in the app.',
  },
  'sort-not-used': {
    title: '`onSort` is below File Order',
    summary:
      'Nothing below File Order on the Sort tab counts, and that is where Lua Script starts out.',
  },
  'ticked-name': {
    title: 'A ticked name that matches nothing',
    summary:
      'In `saved_filters.txt` a list or tag must be spelt exactly as in the tasks, with no `@` or `+` and no spaces round it.',
  },
};

/** Pages for what people search for that is no recipe. `asked` is as in a recipe. */
import { builderPath } from '../lib/builder/link.ts';
import type { Topic } from '../lib/guide/search/recipe-search.ts';

export const TOPICS: Topic[] = [
  {
    path: 'learn/troubleshooting/',
    title: 'When a script does not work',
    summary: 'Start from what you see on the phone, and find the cause.',
    asked:
      'not working, doesnt work, does not work, broken, nothing happens, no effect, debug, error, wrong result, attempt to compare nil, attempt to index nil, attempt to call nil',
  },
  {
    path: 'learn/first-filter/#put-it-in-the-app',
    title: 'Put a script in the app',
    summary: 'Where to paste it, and what to tick.',
    asked:
      'install, paste, put, copy to phone, import, get started, getting started, enable, activate, load',
  },
  {
    path: 'learn/config/theme/',
    title: 'Change the text size',
    summary: 'A few lines in the Lua config make the list’s text larger or smaller.',
    asked:
      'font, font size, text size, bigger font, larger font, smaller font, bigger text, larger text, smaller text',
  },
  {
    path: builderPath({ query: '(A)' }),
    title: 'Show only some priorities',
    summary: 'Opens the builder with priority A picked. Choose any other, or a range.',
    asked:
      'priority, only priority, high priority, only high priority, top priority, priority range, only important',
  },
  {
    path: builderPath({ query: '' }),
    title: 'Hide completed tasks',
    summary:
      'Untick “Show completed tasks” on the filter’s Other tab. The builder hides them too, unless you ask for them.',
    asked: 'hide finished, only open, open, open yet, without finished',
  },
  {
    path: builderPath({ query: 'due = this month', groupBy: 'due' }),
    title: 'Show what is due in a month',
    summary: 'Opens the builder on this month. Choose any other span.',
    asked: 'due this month, due next month, due this year',
  },
  {
    path: 'reference/sort-keys/',
    title: 'The app’s own sort keys',
    summary:
      'Alphabetical, oldest first and the like need no script: drag them up on the Sort tab.',
    asked:
      'sort alphabetically, alphabetical, sort by name, oldest first, newest first, sort by creation date, sort by age, reverse sort',
  },
  {
    path: 'reference/what-scripts-cannot-do/#set-colours-or-styles',
    title: 'Colours and styles',
    summary: 'A script cannot set them, but it can put a mark in the row.',
    asked: 'red, overdue red, bold, italic, highlight overdue',
  },
  {
    path: 'reference/what-scripts-cannot-do/',
    title: 'What a script cannot do',
    summary: 'A script sees one task at a time, and changes only the list.',
    asked: 'subtask, dependency, depends, limitations',
  },
];

/** Pages for what people search for that is no recipe. `asked` is as in a recipe. */
import { builderPath } from '../lib/builder/link.ts';
import type { Topic } from '../lib/guide/search/recipe-search.ts';

export const TOPICS: Topic[] = [
  {
    path: 'learn/troubleshooting/',
    title: 'When a script does not work',
    summary: 'Start with what you see on the phone, and find the mistake.',
    asked: 'symptoms, common mistakes, test button, log, faq',
  },
  {
    path: 'learn/first-filter/#put-it-in-the-app',
    title: 'Put a script in the app',
    summary: 'Where to paste the script, and which box to tick.',
    asked:
      'install, paste, put, copy to phone, put on phone, import, get started, getting started, enable, activate, load',
  },
  {
    path: 'learn/config/theme/',
    title: 'Change the text size',
    summary: 'A few lines in the Lua config make the text of the task list larger or smaller.',
    asked:
      'font, font size, text size, bigger font, larger font, smaller font, bigger text, larger text, smaller text',
  },
  {
    path: builderPath({ query: '(A)' }),
    title: 'Show only some priorities',
    summary:
      'Opens the builder with priority A. You can choose another priority, or several priorities.',
    asked:
      'priority, only priority, high priority, only high priority, top priority, priority range, only important',
  },
  {
    path: builderPath({ query: '' }),
    title: 'Hide completed tasks',
    summary:
      'On the filter’s Other tab, remove the tick from “Show completed tasks”. The builder also leaves out completed tasks at first.',
    asked: 'hide finished, only open, open, open yet, without finished',
  },
  {
    path: 'reference/sort-keys/',
    title: 'The app’s own sort keys',
    summary:
      'You need no script to sort by the alphabet or by age. Drag that line to the top of the Sort tab.',
    asked:
      'sort alphabetically, alphabetical, sort by name, oldest first, newest first, sort by creation date, sort by age, reverse sort',
  },
];

/** The words for each action. A control is named by its place and icon too, as the app has many languages. */
import type { Action } from './actions.ts';
import { mentionsName } from './script-names.ts';
import { icon, label, say, value, type Sentence } from './sentence.ts';
import { tabSentences, tabTitle } from './tab-words.ts';

export interface Words {
  title: string;
  sentences: Sentence[];
}

export const OPEN_DRAWER = say`Tap ${icon('menu')} at the top right, then ${label('Saved filters')}. A list slides in from the right.`;
export const OPEN_CONFIG = say`In the task list, tap ${icon('menu')} at the top right, then ${label('Lua config')}.`;
export const SAVE_CONFIG = say`Tap ${icon('save')} on the round button at the bottom right, to save.`;
const TAP_SAVE = say`Tap ${icon('plus')} in the top bar (${label('Save current filter')})`;

const step = (title: string, ...sentences: (Sentence | false)[]): Words => ({
  title,
  sentences: sentences.filter((sentence) => sentence !== false),
});

export function wordsFor(action: Action): Words {
  switch (action.kind) {
    case 'savePresent':
      return step(
        'Save your current filter',
        say`The next steps change it. Skip this step if it is saved already.`,
        say`Open Simpletask. ${OPEN_DRAWER} ${TAP_SAVE}, and type a name. Then close that list.`,
      );
    case 'clear':
      return step(
        'Clear the filter',
        say`If there is a bar just above your tasks, tap ${icon('cross')} at its right end (${label('Clear filter')}). This clears old ticks and the search. Your tasks do not change.`,
      );
    case 'openFilter':
      return step(
        'Open the Filter screen',
        say`In the top bar, tap ${label('Filter')}: ${icon('filter')}. The screen has six tabs. Slide them sideways to see them all.`,
        say`Stay on that screen for the next steps. The cross at its top left cancels your changes.`,
      );
    case 'apply':
      return step('Apply the filter', say`Tap ${icon('check')} at the top right.`);
    case 'search':
      return step(
        'Search',
        say`Tap ${icon('search')} in the top bar, and search for ${value(action.text)}.`,
      );
    case 'config':
      return step(
        'Paste the Lua config',
        OPEN_CONFIG,
        say`Paste the code on a new line, below all that is there. If the same code is there already, skip this step. If an older version is there, delete it first.`,
        say`If two functions have the same name, only the lower one runs.`,
        SAVE_CONFIG,
        mentionsName(action.code, 'onFilter') &&
          say`${value('onFilter')} runs only in filters that have ${label('Use script')} ticked.`,
      );
    case 'save':
      return step(
        'Save the new filter',
        say`${OPEN_DRAWER} ${TAP_SAVE}, and type a new name${action.name ? say`, such as ${value(action.name)}` : ''}.`,
      );
    case 'pickAgain':
      return step(
        'Tap the new filter',
        say`In ${label('Saved filters')}, tap the name of the new filter. The app makes the task list again.`,
        action.onSortIn === 'config' &&
          say`Later, pick it twice only if you come from a filter that has ${value('onSort')} in its script.`,
        action.onSortIn === 'script' &&
          say`This script sorts with ${value('onSort')}, and the app sorts before it loads a script. So each time you come from another filter, pick this one twice. The first time, the order is wrong, and you may see the wrong tasks.`,
      );
    case 'addWidget':
      return step(
        'Add the widget',
        say`On the phone’s home screen, hold your finger on an empty place. Tap ${label('Widgets')}, and drag Simpletask’s widget to the screen.`,
      );
    case 'applyWidget':
      return step(
        'Save the widget',
        say`The Filter screen opens, with a copy of the app’s filter. Change nothing. Tap ${icon('check')} at the top right, and type a title.`,
        say`Do not use the phone’s Back button here. It cancels the widget.`,
      );
    default:
      return { title: tabTitle(action), sentences: tabSentences(action) };
  }
}

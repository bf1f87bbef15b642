/** The words for each action. A control is named by its place and icon too, as the app has many languages. */
import type { Action } from './actions.ts';
import { mentionsName } from './script-names.ts';
import { icon, label, say, value, type Sentence } from './sentence.ts';
import { tabSentences, tabTitle } from './tab-words.ts';

export interface Words {
  title: string;
  sentences: Sentence[];
}

const OPEN_MENU = say`Tap ${icon('menu')} at the top right.`;
export const OPEN_DRAWER = say`${OPEN_MENU} Tap the last line, ${label('Saved filters')}.`;
export const OPEN_CONFIG = say`Go to the task list. ${OPEN_MENU} Tap ${label('Lua config')}, the fourth line from the bottom.`;
export const SAVE_CONFIG = say`To save, tap ${icon('save')} on the round button at the bottom right.`;
const TAP_SAVE = say`Tap ${icon('plus')} in the top bar (${label('Save current filter')}).`;

const step = (title: string, ...sentences: (Sentence | false)[]): Words => ({
  title,
  sentences: sentences.filter((sentence) => sentence !== false),
});

export function wordsFor(action: Action): Words {
  switch (action.kind) {
    case 'savePresent':
      return step(
        'Save your current filter',
        say`The next steps change the filter that you use now. If that filter is already saved, skip this step.`,
        say`Open Simpletask. ${OPEN_DRAWER}`,
        say`${TAP_SAVE} Type a name, and confirm it. Then go back to the task list.`,
      );
    case 'clear':
      return step(
        'Clear the filter',
        say`Is there a second bar just above your tasks? If so, tap ${icon('cross')} at the right end of that bar (${label('Clear filter')}). Your tasks do not change.`,
      );
    case 'openFilter':
      return step(
        'Open the Filter screen',
        say`In the top bar, tap ${icon('filter')} (${label('Filter')}).`,
        say`The Filter screen has six tabs. Slide the tabs left or right to see them all.`,
        say`Stay on this screen for the next steps. Do not tap ${icon('cross')} at the top left. It cancels your changes.`,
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
        say`If the same code is already there, go back and skip this step. If an older version of the code is there, delete that version.`,
        say`Paste the code on a new line, at the very end. If two functions have the same name, the app uses only the last one.`,
        SAVE_CONFIG,
        mentionsName(action.code, 'onFilter') &&
          say`${value('onFilter')} runs only in filters that have ${label('Use script')} ticked.`,
      );
    case 'save':
      return step(
        'Save the new filter',
        OPEN_DRAWER,
        say`${TAP_SAVE} Type a new name${action.name ? say`, such as ${value(action.name)}` : ''}, and confirm it.`,
      );
    case 'pickAgain':
      return step(
        'Tap the new filter',
        say`In ${label('Saved filters')}, tap the name of the new filter. The app makes the task list again.`,
        action.onSortIn === 'config' &&
          say`Do you have another filter with ${value('onSort')} in its script? After you use that filter, you must pick the new filter twice.`,
        action.onSortIn === 'script' &&
          say`After you use any other filter, you must pick this filter twice. The first time, the order is wrong, and you may see the wrong tasks.`,
        action.onSortIn === 'script' &&
          say`This happens because the app sorts before it loads the script’s ${value('onSort')}.`,
      );
    case 'addWidget':
      return step(
        'Add the widget',
        say`Go to the phone’s home screen. Touch and hold an empty place. Tap ${label('Widgets')}, and drag Simpletask’s widget to the screen.`,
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

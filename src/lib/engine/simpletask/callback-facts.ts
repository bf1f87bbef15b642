/** What the app does with each callback. The engine, the advice and the reference all read this. */

export interface CallbackFacts {
  parameters: string;
  /** Whether only the Lua config can define it. */
  configOnly: boolean;
  purpose: string;
  result: string;
  /** What the app does instead, without a word, when the call raises an error. */
  onError: string;
}

export const CALLBACKS = {
  onFilter: {
    parameters: 't, f, e',
    configOnly: false,
    purpose: 'Decides if a task is shown. The app calls it only when “Use script” is ticked.',
    result:
      'If it returns `nil` or `false`, the task is left out. With any other value, the task is shown.',
    onError: 'shows the task',
  },
  onGroup: {
    parameters: 't, f, e',
    configOnly: false,
    purpose: 'Returns the heading for a task.',
    result:
      'The app shows the first returned value as text. If that value is `nil`, the app shows the word `nil`.',
    onError: 'uses its own heading',
  },
  onSort: {
    parameters: 't, f, e',
    configOnly: false,
    purpose:
      'Returns the text to sort by. The “Lua Script” line of the Sort tab uses that text. After you choose the filter, the order is correct only at the next refresh.',
    result:
      'The app changes the first returned value into text. So it also compares numbers as text.',
    onError: 'sorts the task by an empty text',
  },
  onDisplay: {
    parameters: 't, f, e',
    configOnly: false,
    purpose: 'Returns the text of a row. The file does not change.',
    result:
      'The app shows the first returned value as text. If that value is `nil`, the app shows the word `nil`.',
    onError: 'shows its own text for the row',
  },
  onTextSearch: {
    parameters: 'text, search, caseSensitive',
    configOnly: false,
    purpose:
      'Replaces the search. The app calls it only when you search for something. `caseSensitive` is always `false`.',
    result:
      'If it returns `nil` or `false`, the task is left out. With any other value, the task is shown.',
    onError: 'uses its own search',
  },
  onAdd: {
    parameters: 't, f, e',
    configOnly: true,
    purpose: 'Changes a new task. The app calls it before it saves the task.',
    result:
      'The app saves the returned text. If `onAdd` returns `nil`, the app saves the word `nil`, and your task is lost.',
    onError: 'saves the task as you typed it',
  },
  theme: {
    parameters: '',
    configOnly: true,
    purpose: 'Chooses the theme.',
    result: 'It must return `"dark"`, `"black"` or `"light_darkactionbar"`.',
    onError: 'uses the theme from its settings',
  },
  tasklistTextSize: {
    parameters: '',
    configOnly: true,
    purpose: 'Chooses the text size of the task list.',
    result: 'It must return a number. The unit is sp, which Android uses for text sizes.',
    onError: 'uses the size from its settings',
  },
} satisfies Record<string, CallbackFacts>;

export type CallbackName = keyof typeof CALLBACKS;
export const CALLBACK_NAMES = Object.keys(CALLBACKS) as CallbackName[];
export const THEMES = ['dark', 'black', 'light_darkactionbar'];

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
    purpose: 'Decides whether a task is shown. Called only while “Use script” is ticked.',
    result: 'Only `nil` and `false` hide the task.',
    onError: 'shows the task',
  },
  onGroup: {
    parameters: 't, f, e',
    configOnly: false,
    purpose: 'Names the heading that a task goes under.',
    result: 'The first value, as text. `nil` reads “nil”.',
    onError: 'uses its built-in heading',
  },
  onSort: {
    parameters: 't, f, e',
    configOnly: false,
    purpose:
      'Gives the key for the “Lua Script” line of the Sort tab. It takes effect one refresh after the filter is picked.',
    result: 'The first value, as text, compared as text.',
    onError: 'sorts the task as if its key were empty',
  },
  onDisplay: {
    parameters: 't, f, e',
    configOnly: false,
    purpose: 'Gives the text of a row. The file does not change.',
    result: 'The first value, as text. `nil` reads “nil”.',
    onError: 'shows its built-in text for the row',
  },
  onTextSearch: {
    parameters: 'text, search, caseSensitive',
    configOnly: false,
    purpose:
      'Replaces the search. Called only while there is a search text; `caseSensitive` is always `false`.',
    result: 'Only `nil` and `false` hide the task.',
    onError: 'falls back on its built-in search',
  },
  onAdd: {
    parameters: 't, f, e',
    configOnly: true,
    purpose: 'Rewrites a new task before it is saved.',
    result: 'The text to save. `nil` saves the word “nil”, and the task is lost.',
    onError: 'saves the task as it was typed',
  },
  theme: {
    parameters: '',
    configOnly: true,
    purpose: 'Picks the theme.',
    result: '`"dark"`, `"black"` or `"light_darkactionbar"`.',
    onError: 'uses the theme from its settings',
  },
  tasklistTextSize: {
    parameters: '',
    configOnly: true,
    purpose: 'Sets the text size of the list.',
    result: 'A number, in Android’s sp units.',
    onError: 'uses the size from its settings',
  },
} satisfies Record<string, CallbackFacts>;

export type CallbackName = keyof typeof CALLBACKS;
export const CALLBACK_NAMES = Object.keys(CALLBACKS) as CallbackName[];
export const THEMES = ['dark', 'black', 'light_darkactionbar'];

/** What is true of every recipe that defines a callback. A recipe's page prints it after `how`. */
import type { CallbackName } from '../lib/engine/simpletask/callback-facts.ts';

const NOTES = {
  onDisplay: [
    'A script cannot read your settings for the rows. So use “Your choices” to say whether the rows show lists and tags. If the app’s setting “Show dates on a separate line” is off, choose “In the row” for the dates.',
    'The app also uses the text of the row when you share a task or put it in the calendar.',
  ],
  onAdd: [
    'In the example, the app’s setting “Datestamp new tasks” adds the creation date. The recipe also works when that setting is off.',
    'The Lua config can have only one `onAdd`. If you paste a second `onAdd`, it replaces the first one.',
  ],
} satisfies Partial<Record<CallbackName, string[]>>;

export const notesFor = (code: string): string[] =>
  Object.entries(NOTES).flatMap(([name, notes]) =>
    code.includes(`function ${name}(`) ? notes : [],
  );

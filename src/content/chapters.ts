/** The course, in order. A chapter's first lesson is docs/learn/ID.mdx, and the rest are in docs/learn/ID/. */
export const CHAPTERS = [
  [
    'first-filter',
    'Your first filter',
    'Pick the tasks on a list, see what is overdue, and put it in Simpletask.',
  ],
  ['tables', 'Tables', 'Store values under keys, look them up again, and loop over them.'],
  [
    'nil-dots-nesting',
    'nil, dots and nesting',
    'What a missing key gives, when a dot will do, and tables inside tables.',
  ],
  ['fields', 'The fields table', 'What the app tells a script about each task.'],
  ['sets', 'Lists and tags are sets', 'Test, combine, count and join lists and tags.'],
  ['functions', 'Your own functions', 'Give a step a name, and use it again.'],
  ['dates', 'Extensions and dates', 'Find the tasks that are due today, overdue or coming up.'],
  ['patterns', 'Text and patterns', 'Find, pick out and replace parts of a task’s text.'],
  ['grouping', 'Grouping', 'Put your own headings in the list, and keep them from repeating.'],
  [
    'sorting-display',
    'Sorting and display',
    'Put tasks in your own order, and change the text of each row.',
  ],
  [
    'config',
    'The Lua config',
    'Share code between scripts, rewrite new tasks, and change the search and the theme.',
  ],
  ['project', 'A project', 'Build a daily view from an empty editor, and put it on a widget.'],
  ['troubleshooting', 'When it does not work', 'Find the cause from the symptom.'],
].map(([id, title, summary], index) => ({ id, title, summary, number: index + 1 }));

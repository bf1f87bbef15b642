/** The course, in order. A chapter's first lesson is docs/learn/ID.mdx, and the rest are in docs/learn/ID/. */
export const CHAPTERS = [
  [
    'first-filter',
    'Your first filter',
    'Write a script that shows only some of your tasks, and use it in Simpletask.',
  ],
  ['tables', 'Tables', 'Store several values together, and find each value again.'],
  [
    'nil-dots-nesting',
    'nil, dots and nesting',
    'Work with missing values, short names with a dot, and tables inside tables.',
  ],
  ['fields', 'The fields table', 'Read the priority, the dates and the other parts of a task.'],
  [
    'sets',
    'Lists and tags are sets',
    'Choose tasks by their lists and tags. Count the names, and show them.',
  ],
  ['functions', 'Your own functions', 'Give a name to a piece of code, and use it many times.'],
  ['dates', 'Extensions and dates', 'Find the tasks that are overdue, due today or due soon.'],
  ['patterns', 'Text and patterns', 'Find and replace parts of the text of a task.'],
  [
    'grouping',
    'Grouping',
    'Add your own headings to the task list, and show each heading only once.',
  ],
  [
    'sorting-display',
    'Sorting and display',
    'Sort tasks in your own order, and change the text of each row.',
  ],
  [
    'config',
    'The Lua config',
    'Use the same code in several scripts. Change new tasks, the search and the theme.',
  ],
  [
    'project',
    'A project',
    'Build a filter for your day, one step at a time. Then put it on your home screen.',
  ],
  [
    'troubleshooting',
    'When it does not work',
    'Start with what you see on the phone, and find the mistake.',
  ],
].map(([id, title, summary], index) => ({ id, title, summary, number: index + 1 }));

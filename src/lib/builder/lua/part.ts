/** A stretch of a built script, and the section of the course that teaches it. */
export interface Part {
  code: string;
  title: string;
  /** Relative to the site's root. */
  lesson: string;
}

export const LESSONS = {
  days: { title: 'Counting days', lesson: 'learn/dates/#counting-days' },
  extensions: { title: 'Extensions', lesson: 'learn/dates/#the-extensions-table' },
  text: { title: 'Text and patterns', lesson: 'learn/patterns/' },
  names: { title: 'Lists and tags', lesson: 'learn/sets/' },
  settings: { title: 'Tables', lesson: 'learn/tables/' },
  choosing: { title: 'Choosing tasks', lesson: 'learn/sets/#and-or-not' },
  headings: { title: 'Headings', lesson: 'learn/grouping/' },
  order: { title: 'Your own order', lesson: 'learn/sorting-display/#keys-are-text' },
  others: {
    title: 'Using other tasks',
    lesson: 'reference/what-scripts-cannot-do/#see-other-tasks',
  },
  rows: { title: 'The text of a row', lesson: 'learn/sorting-display/#the-text-of-a-row' },
} satisfies Record<string, Omit<Part, 'code'>>;

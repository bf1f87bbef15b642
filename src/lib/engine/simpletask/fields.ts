/** The keys of `f`, in the order that the app fills them in, and the keys of `e` that it knows. */

export interface FieldFacts {
  type: 'string' | 'number' | 'boolean' | 'table';
  holds: string;
  /** Absent for a field that every task has. */
  nilWhen?: string;
}

const date = (which: string): FieldFacts => ({
  type: 'number',
  holds: `${which}, in seconds. It is the start of that day in your time zone`,
  nilWhen: 'the task has no such date, or the date is impossible',
});

export const FIELDS = {
  due: date('The due date (`due:`)'),
  threshold: date('The threshold date (`t:`)'),
  createdate: date('The creation date'),
  completiondate: date('The completion date'),
  text: {
    type: 'string',
    holds: 'The words of the task, without its priority, dates, lists, tags and extensions',
  },
  recurrence: {
    type: 'string',
    holds: 'The text after `rec:`, such as `"+1w"`',
    nilWhen: 'the task does not repeat',
  },
  completed: {
    type: 'boolean',
    holds: '`true` if the task starts with `x` and a space. If not, it is `false`',
  },
  priority: {
    type: 'string',
    holds: 'One capital letter, such as `"A"`',
    nilWhen: 'the task has no priority',
  },
  tags: { type: 'table', holds: 'The names of the task’s tags, without the first `+`' },
  lists: { type: 'table', holds: 'The names of the task’s lists, without the first `@`' },
} satisfies Record<string, FieldFacts>;

export type FieldName = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
export const fieldFacts = (name: string): FieldFacts | undefined =>
  Object.hasOwn(FIELDS, name) ? FIELDS[name as FieldName] : undefined;

export const EXTENSIONS: Record<string, string> = {
  due: 'The due date as text, such as `"2026-03-11"`',
  t: 'The threshold date as text',
  rec: 'How often the task repeats, such as `"1w"`',
  h: '`"1"` if the task is hidden',
  uuid: 'The id of the task. The app adds it if you turn on that setting',
};

/** The keys of `f`, in the order that the app fills them in, and the keys of `e` that it knows. */

export interface FieldFacts {
  type: 'string' | 'number' | 'boolean' | 'table';
  holds: string;
  /** Absent for a field that every task has. */
  nilWhen?: string;
}

const date = (which: string): FieldFacts => ({
  type: 'number',
  holds: `${which}, in seconds, at local midnight`,
  nilWhen: 'there is none, or no such day exists',
});

export const FIELDS = {
  due: date('The `due:` date'),
  threshold: date('The `t:` date'),
  createdate: date('The creation date'),
  completiondate: date('The completion date'),
  text: { type: 'string', holds: 'The plain words of the task' },
  recurrence: {
    type: 'string',
    holds: 'What follows `rec:`, such as `"+1w"`',
    nilWhen: 'the task does not recur',
  },
  completed: { type: 'boolean', holds: 'Whether the line starts with `x`' },
  priority: {
    type: 'string',
    holds: 'One capital letter, such as `"A"`',
    nilWhen: 'there is no priority',
  },
  tags: { type: 'table', holds: 'The set of tag names, each less one `+`' },
  lists: { type: 'table', holds: 'The set of list names, each less one `@`' },
} satisfies Record<string, FieldFacts>;

export type FieldName = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
export const fieldFacts = (name: string): FieldFacts | undefined =>
  Object.hasOwn(FIELDS, name) ? FIELDS[name as FieldName] : undefined;

export const EXTENSIONS: Record<string, string> = {
  due: 'The due date as text, such as `"2026-03-11"`',
  t: 'The threshold date as text',
  rec: 'The recurrence, such as `"1w"`',
  h: '`"1"` on a hidden task',
  uuid: 'The id that the app can give each task',
};

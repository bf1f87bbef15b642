import type { View } from '../view.ts';
import type { Calendar } from './calendar.ts';
import type { Choose } from './choices.ts';
import type { Entry } from './lexicon.ts';
import type { OwnTasks } from './own-tasks.ts';

export type Kind =
  | Entry['kind']
  /** Not in the lexicon: one of the reader's names or keys, a priority's letter, or any other word. */
  | 'name'
  | 'key'
  | 'letter'
  | 'word'
  /** Punctuation. `sign` is `<` and its like, and `bang` a `!` or `-` that means "not". */
  | 'sign'
  | 'colon'
  | 'dots'
  | 'comma'
  | 'open'
  | 'close'
  | 'plus'
  | 'minus'
  | 'bang'
  /** What rules make: a number with its unit, and a comparison that waits for its value. */
  | 'amount';

export interface Token {
  kind: Kind;
  /** Its meaning. For a `term`, a query. */
  value: string;
  /** As typed. */
  text: string;
  /** The date that the sentence is about at this point. */
  field?: string;
}

/** What one reading knows, and what it collects on its way. */
export interface Context {
  own: OwnTasks;
  calendar: Calendar;
  choose: Choose;
  /** The headings, order and so on that the words ask for. */
  rest: Partial<View>;
  /** Words that the reading leaves out. */
  unknown: Token[];
}

export const token = (kind: Kind, value = '', text = value): Token => ({ kind, value, text });

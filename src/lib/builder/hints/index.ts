/** What the reader more likely meant, and why a list is empty. */
import { readQuery } from '../query/read-query.ts';
import type { View } from '../view.ts';
import { dayOf, deviceDate } from './calendar.ts';
import { placed, type Hint, type Question } from './hint.ts';
import { meaningsOf, type LooseText } from './meanings.ts';
import { notesFor } from './notes.ts';
import { offersFor } from './offers.ts';
import { ownTasks } from './own-tasks.ts';
import { tasksMeeting } from './why-empty.ts';

export type { Hint };

export interface HintOptions {
  /** The text of todo.txt. */
  todo?: string;
  /** `yyyy-mm-dd`. Default: the device's date. */
  today?: string;
  /** Says that the view, when it was run, showed no task. */
  isEmpty?: boolean;
  /** Without it, the text is taken for a query, and only its conditions are checked. */
  looseText?: LooseText;
}

const LUA =
  'This is Lua code. This box is for words or a query. To try a script, paste it into “Fix a script”.';

/** `problems` holds the refusal, if there is one. The likeliest offer comes first. */
export function hintsFor(
  view: View,
  { todo, today = deviceDate(), isEmpty, looseText }: HintOptions = {},
): { problems: Hint[]; hints: Hint[] } {
  const { query } = view;
  const { condition, problem } = readQuery(query);
  if (looseText?.isLua(query)) {
    const said = [placed({ message: LUA }, query)];
    return problem ? { problems: said, hints: [] } : { problems: [], hints: said };
  }

  const facts = {
    own: ownTasks(todo ?? ''),
    calendar: { today: dayOf(today), weekStart: Number(view.weekStart !== 'sunday') },
  };
  const shown = condition && todo !== undefined ? tasksMeeting(view, condition, facts) : undefined;
  const question: Question = { ...facts, view, condition, problem, shown, isEmpty };
  const meanings = meaningsOf(query, condition, facts, looseText);
  const offers = offersFor(question, meanings);
  return problem
    ? { problems: [offers[0] ?? problem], hints: offers.slice(1) }
    : {
        problems: [],
        hints: [...offers, ...notesFor({ ...question, condition }, meanings[0], offers)],
      };
}

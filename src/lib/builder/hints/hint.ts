import type { Task } from '../../engine/todotxt/task.ts';
import type { Group } from '../condition.ts';
import type { QueryProblem } from '../query/refusal.ts';
import type { View } from '../view.ts';
import type { Doubt } from './checks/doubt.ts';
import type { Context } from './token.ts';

export interface Offer {
  /** The whole query, rewritten. It picks the right tasks by itself. */
  query: string;
  /** The whole view to open, with any headings, order or limit that the words asked for. */
  view: View;
  /** The offer in plain words, on one line. */
  reading: string;
  /** The typed words that the offer does not use. */
  unused?: string;
}

/** A hint that has a `query` is an offer, and has `view` and `reading` too. */
export type Hint = QueryProblem & Partial<Offer>;

/** A view, and what its query gives as it stands. */
export interface Question extends Pick<Context, 'own' | 'calendar'> {
  view: View;
  condition?: Group;
  problem?: QueryProblem;
  /** The tasks that meet the condition. Absent if no tasks were given. */
  shown?: Task[];
  isEmpty?: boolean;
}

export function placed({ message, about }: Doubt, query: string): Hint {
  const from = about ? query.indexOf(about) : -1;
  return about && from >= 0
    ? { message, from, to: from + about.length }
    : { message, from: 0, to: query.length };
}

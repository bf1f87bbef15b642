import * as calendar from './calendar.ts';
import * as dates from './dates.ts';
import * as order from './order.ts';
import * as otherTasks from './other-tasks.ts';
import * as rows from './rows.ts';
import * as values from './values.ts';

/** Each defines the local that it is named after. */
export const SNIPPETS = { ...calendar, ...dates, ...order, ...otherTasks, ...rows, ...values };
export type SnippetName = keyof typeof SNIPPETS;

import * as calendar from './calendar.ts';
import * as dates from './dates.ts';
import * as rows from './rows.ts';
import * as values from './values.ts';

/** Each defines the local function that it is named after. */
export const SNIPPETS = { ...calendar, ...dates, ...rows, ...values };
export type SnippetName = keyof typeof SNIPPETS;

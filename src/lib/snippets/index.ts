import * as dates from './dates.ts';
import * as rows from './rows.ts';

/** Each defines the local function that it is named after. */
export const SNIPPETS = { ...dates, ...rows };
export type SnippetName = keyof typeof SNIPPETS;

import type { Names } from '../../lib/guide/outcome.ts';

/** What the form knows about the tasks that it runs on. */
export interface FormContext {
  names: Names;
  /** `yyyy-mm-dd` */
  today: string;
}

/** The app's own extensions have conditions of their own. */
export const ownKeys = ({ e }: Names): string[] =>
  e.filter((key) => /\p{L}/u.test(key) && !/^(?:due|t|h|uuid|rec)$|[:(]/i.test(key));

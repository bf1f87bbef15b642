import type { Group } from '../../lib/builder/condition.ts';
import type { Path } from '../../lib/builder/edit-conditions.ts';
import type { View } from '../../lib/builder/view.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import type { Editing } from './use-editing.ts';

/** What the form knows about the tasks that it runs on. */
export interface FormContext {
  names: Names;
  /** `yyyy-mm-dd` */
  today: string;
}

export type LookPart = 'Headings' | 'Order' | 'Rows' | 'Limit';

/** What a tap has opened. */
export type Opened =
  /** The choice of a condition to add at `path`. */
  | { kind: 'add'; path: Path }
  /** `isNew` puts the cursor in its first field. */
  | { kind: 'edit'; path: Path; isNew?: true }
  | { kind: 'look'; part: LookPart };

export interface SheetProps {
  view: View;
  root: Group;
  context: FormContext;
  editing: Editing;
  /** With nothing, it closes the sheet. */
  onOpen(opened?: Opened): void;
}

export interface LookProps {
  view: View;
  names: Names;
  onChange: Editing['change'];
}

/** The app's own extensions have conditions of their own. */
export const ownKeys = ({ e }: Names): string[] =>
  e.filter((key) => /\p{L}/u.test(key) && !/^(?:due|t|h|uuid|rec)$|[:(]/i.test(key));

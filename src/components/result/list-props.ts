import type { JSX } from 'preact';
import type { ListChange } from '../../lib/guide/list-change.ts';
import type { LeftOut, Paged } from '../../lib/guide/outcome.ts';
import type { PreviewInput, Row } from '../../lib/preview.ts';

export interface DetailsProps {
  input: PreviewInput;
  line: number;
  isShown: boolean;
}

export interface ListContext {
  /** What a tap on a task opens, in place of the Lua. It then also gives the reason for leaving one out. */
  details?(task: DetailsProps): JSX.Element;
  input: PreviewInput;
  today: string;
  change?: ListChange;
  picked: number | undefined;
  pick(line: number | undefined): void;
}

export interface ListProps {
  kind: 'rows' | 'leftOut';
  items: Paged<Row | LeftOut>;
  context: ListContext;
  label: string;
  /** Folds all but the first rows away, so that a block does not fill several screens. */
  isFolded?: boolean;
}

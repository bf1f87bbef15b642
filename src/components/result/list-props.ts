import type { LeftOut, Paged } from '../../lib/guide/outcome.ts';
import type { PreviewInput, Row } from '../../lib/preview.ts';

export interface ListContext {
  input: PreviewInput;
  today: string;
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

import type { NamedFilters } from '../../lib/engine/simpletask/saved-filters.ts';
import type { Delivery } from '../../lib/guide/phone/delivery.ts';
import type { PageResult } from '../../lib/guide/phone/expected.ts';

export interface StepsRequest extends Delivery {
  /** What the page shows, for the last step. */
  expected?: PageResult;
  /** What the file holds, if that is more than this one filter. */
  filters?: NamedFilters;
  /** Opens on the import of a file. */
  isFile?: boolean;
  /** Whether the clipboard took the code. Absent if nothing was copied. */
  isCopied?: boolean;
}

/** In the history entry of the open dialog. The number is the version of what is stored there. */
export const HISTORY_KEY = 'phoneSteps1';

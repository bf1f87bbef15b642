import type { SavedFilter } from '../../engine/simpletask/filter.ts';
import type { Example } from '../example.ts';

/** What goes to the phone. With neither `script` nor `filter`, it is only the Lua config. */
export interface Delivery {
  script?: string;
  filter?: SavedFilter;
  config?: string;
  /** To save the filter under. */
  name?: string;
}

export const hasFilter = ({ script, filter }: Delivery): boolean =>
  script !== undefined || filter !== undefined;

export const deliveryOf = ({ code, target, filter, config }: Example): Delivery =>
  target === 'config' ? { config: code } : { script: code, filter, config };

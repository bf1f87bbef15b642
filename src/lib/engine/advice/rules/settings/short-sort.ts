import { keysAboveHeading, withAllKeys, writeSorts } from '../../../simpletask/sort-order.ts';
import type { Rule } from '../../rule.ts';

export const shortSort: Rule = {
  id: 'short-sort',
  lesson: 'learn/sorting-display/#the-sort-tab',
  *check({ setup: { settings } }) {
    if (keysAboveHeading(settings.sorts) < settings.sorts.length) return;
    yield {
      cause: 'This filter’s sort has no key after “Threshold date in future”.',
      effect: 'The app stops with an error when it looks for the headings.',
      remedy: 'List all twelve sort keys.',
      fix: {
        label: 'Add the missing keys',
        filter: { SORTS: writeSorts(withAllKeys(settings.sorts)) },
      },
    };
  },
};

import { SORT_LAG } from '../../../simpletask/sort-lag.ts';
import { activeSorts, withAllKeys, withOnTop, writeSorts } from '../../../simpletask/sort-order.ts';
import type { Rule } from '../../rule.ts';

export const sortNotUsed: Rule = {
  id: 'sort-not-used',
  lesson: 'learn/sorting-display/#the-sort-tab',
  *check({ callbacks, setup: { settings }, code }) {
    if (!callbacks.has('onSort') || activeSorts(settings.sorts).some(({ key }) => key === 'by_lua'))
      return;
    const [definition] = code.assignments('onSort');
    yield {
      // The config serves every filter, and one with a script of its own may not want its order.
      severity: definition?.chunk === 'config' && settings.script.trim() ? 'note' : 'warning',
      cause: 'Lua Script is not above File Order in this filter’s sort.',
      effect: 'The app never calls `onSort`, and the order does not change.',
      remedy: `On the Sort tab, drag Lua Script to the top. ${SORT_LAG}`,
      places: [code.place(definition)],
      fix: {
        label: 'Move Lua Script to the top',
        filter: {
          SORTS: writeSorts(
            withAllKeys(withOnTop([{ key: 'by_lua', reversed: false }], settings.sorts)),
          ),
        },
      },
    };
  },
};

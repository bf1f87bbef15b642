import type { Rule } from '../../rule.ts';

const EFFECTS = {
  list: 'The phone may use a different order, and that changes the result.',
  output: 'The phone gives the same keys, but it may use a different order.',
  unknown:
    'The phone may use a different order. For the tasks that were tested, the result stays the same.',
};

export const keyOrder: Rule = {
  id: 'key-order',
  lesson: 'learn/tables/#the-order-of-keys',
  *check({ seen, code, reruns }) {
    const events = seen.events('key-order');
    const depends = events.length > 0 ? reruns.dependenceOn('key-order') : 'nothing';
    if (depends === 'nothing') return;
    for (const { site } of events) {
      yield {
        severity: depends === 'list' ? 'warning' : 'note',
        cause: 'This loop goes through the keys of your own table. Keys can come in any order.',
        effect: EFFECTS[depends],
        remedy:
          'If the order matters, write them as an array, such as `{ "a", "b" }`, and loop with `ipairs`.',
        places: [code.place(code.call(site, 'pairs', 'next', 'print_table'))],
      };
    }
  },
};

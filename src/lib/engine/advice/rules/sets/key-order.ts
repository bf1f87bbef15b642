import type { Rule } from '../../rule.ts';

const EFFECTS = {
  list: 'The phone may use another order, and that changes the result.',
  output: 'The phone visits the same keys, but may use another order.',
  unknown: 'The phone may use another order. That changed nothing for the tasks that were tried.',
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
        cause: 'This loop visits the keys of your own table, and keys have no fixed order.',
        effect: EFFECTS[depends],
        remedy:
          'If the order matters, write them as an array, such as `{ "a", "b" }`, and loop with `ipairs`.',
        places: [code.place(code.call(site, 'pairs', 'next', 'print_table'))],
      };
    }
  },
};

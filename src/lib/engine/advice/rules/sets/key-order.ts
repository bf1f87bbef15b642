import type { Rule } from '../../rule.ts';

const EFFECTS = {
  list: 'The phone may take them in another order, and the result here changes when they are.',
  output: 'The phone visits the same keys, but may take them in another order.',
  unknown:
    'The phone may take them in another order. That changed nothing for the tasks that were tried.',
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
        cause: 'This goes through the keys of a table that the code built itself.',
        effect: EFFECTS[depends],
        remedy:
          'If the order matters, write the items as an array, such as `{ "a", "b" }`, and loop with `ipairs`.',
        places: [code.place(code.call(site, 'pairs', 'next', 'print_table'))],
      };
    }
  },
};

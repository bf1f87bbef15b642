import type { Rule } from '../rule.ts';

export const keyOrder: Rule = {
  id: 'key-order',
  title: 'The order of keys in your own table',
  summary:
    'Only a note. For `f`, `e` and the sets the preview has the phone’s order; for a table that a script builds it has not.',
  lesson: 'learn/tables/#the-order-of-keys',
  *check({ seen, code }) {
    for (const { site } of seen.events('own-key-order')) {
      yield {
        severity: 'note',
        cause: 'This goes through the keys of a table that the code built itself.',
        effect: 'The phone visits the same keys, but may take them in another order.',
        remedy: 'If the order matters, put the keys in an array and sort it.',
        places: [code.place(code.call(site, 'pairs', 'next', 'print_table'))],
      };
    }
  },
};

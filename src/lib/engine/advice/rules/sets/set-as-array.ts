import type { Node } from '../../../lua/tree.ts';
import type { TaskTable } from '../../../simpletask/arguments.ts';
import { TABLE_NAMES } from '../../lookup.ts';
import type { Rule } from '../../rule.ts';

const SEES: Record<string, [effect: string, remedy: string]> = {
  '#': [
    '`#` gives 0 for every task',
    '`next(SET) == nil` tests whether it is empty; to count, loop with `pairs`.',
  ],
  ipairs: ['the `ipairs` loop never runs', 'Loop with `for name in pairs(SET)`.'],
};
const COPY_FIRST = 'Copy the names into an array with `pairs` first.';

export const setAsArray: Rule = {
  id: 'set-as-array',
  lesson: 'learn/sets/#trap-a-set-is-not-an-array',
  alsoOnTrials: true,
  *check({ seen, code }) {
    const cause = (table: TaskTable): string =>
      `\`${TABLE_NAMES[table]}\` has names as its keys, not the positions 1, 2, 3.`;

    for (const { detail, site, lines } of seen.events('counted')) {
      const [table, how] = detail.split(' ') as [TaskTable, string];
      const [effect, remedy] = SEES[how] ?? [`\`${how}\` finds nothing in it`, COPY_FIRST];
      const isLength = (node: Node): boolean =>
        node.type === 'UnaryExpression' && node.operator === '#';
      const span =
        how === '#' ? code.near(site, isLength) : code.call(site, how.replace('table.', ''));
      yield {
        cause: cause(table),
        effect: `On the phone ${effect}.`,
        remedy: remedy.replace('SET', TABLE_NAMES[table]),
        places: [code.place(span ?? site)],
        lines,
      };
    }

    for (const lookup of seen.lookups) {
      const { subject, key, site, lines, missed } = lookup;
      if (
        typeof key !== 'number' ||
        !missed ||
        subject === 'globals' ||
        subject === 'string' ||
        subject === 'result' ||
        seen.isWritten(lookup)
      )
        continue;
      const name = TABLE_NAMES[subject];
      yield {
        cause: cause(subject),
        effect: 'On the phone a number in the brackets finds `nil` for every task.',
        remedy: `\`next(${name})\` gives one of the names. A name made of digits needs quotes: \`${name}["2026"]\`.`,
        places: [code.place(code.near(site, ({ type }) => type === 'IndexExpression') ?? site)],
        lines,
        explains: lookup,
      };
    }
  },
};

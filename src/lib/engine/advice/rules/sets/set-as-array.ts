import { baseOf, type Node, type Span } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import type { TaskTable } from '../../../simpletask/arguments.ts';
import { fixOf, statementOf } from '../../edits.ts';
import { isJoin } from '../../joins.ts';
import { TABLE_NAMES } from '../../lookup.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { arrayUsesFix, asJoinedNames, isLengthKey } from './array-uses.ts';
import { setMeant } from './set-values.ts';

const REMEDIES: Record<string, string> = {
  '#': '`next(SET) == nil` is true when it is empty. To count the names, loop with `pairs`.',
  ipairs: 'Loop with `for name in pairs(SET)`.',
};
const RESULTS: Record<string, string> = {
  '#': '`#` always gives 0',
  ipairs: 'a loop with `ipairs` never runs',
};

/** A helper may take arrays and sets alike, and try both ways. */
function alsoReadsKeys({ flow, trial }: Evidence, table: Node | undefined): boolean {
  const { declaration, reads = [] } = flow.variables.of(table) ?? {};
  return (
    declaration?.parent?.type === 'FunctionDeclaration' &&
    reads.some(
      ({ parent }) =>
        flow.callBehind(parent)?.name === 'pairs' ||
        (parent?.type === 'IndexExpression' &&
          trial.profile.typesOf(parent.children[1]).includes('string')),
    )
  );
}

/** `#f.tags == 0 and next(f.tags) == nil` has a test too many, and still works. */
function alsoAsksNext({ code }: Evidence, use: Node | undefined): boolean {
  const chain = use?.parent?.parent;
  return (
    use?.type === 'UnaryExpression' &&
    chain?.type === 'LogicalExpression' &&
    (chain.operator === 'and') === code.text(use.parent!).includes('==') &&
    code.text(chain).includes(`next(${code.text(use.children[0])})`)
  );
}

/** A whole set that is joined to text, or made into text. */
function* asText(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  for (const node of code.nodes) {
    // Text that is shown or printed gets the remark that the phone has another address for the table.
    const isConverted =
      flow.callBehind(node.parent)?.name === 'tostring' &&
      flow.callbackAround(node) === 'onFilter' &&
      !/^(?:print|log|toast)\b/.test(code.text(statementOf(node)));
    if (!(isConverted || isJoin(node.parent)) || !setMeant(evidence, node)) continue;
    const use = isConverted ? node.parent! : node;
    yield {
      cause: `${code.quote(node)} is a table of names, but the script uses it as text.`,
      effect: 'On the phone the names do not appear.',
      remedy: 'Put the names in an array, and join them with `table.concat`.',
      places: [code.place(use)],
      covers: code.place(use),
      fix: asJoinedNames(evidence, use, node),
    };
  }
}

export const setAsArray: Rule = {
  id: 'set-as-array',
  lesson: 'learn/sets/#trap-a-set-is-not-an-array',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code, flow } = evidence;
    yield* asText(evidence);
    let shared: Fix | undefined;
    const found = (
      table: TaskTable,
      result: string,
      remedy: string,
      span: Span | undefined,
    ): Finding => {
      const use = span as Node | undefined;
      const call = flow.callBehind(use);
      const isHarmless =
        alsoAsksNext(evidence, use) || alsoReadsKeys(evidence, call?.args[0] ?? use?.children?.[0]);
      const fix = /^[fe]$/.test(table)
        ? fixOf(
            'Loop with `pairs`',
            call?.name === 'ipairs' && code.edit(baseOf(use) as Node, 'pairs'),
          )
        : (shared ??= arrayUsesFix(evidence));
      return {
        severity: isHarmless ? 'note' : 'warning',
        cause: `\`${TABLE_NAMES[table]}\` has names as its keys, not the positions 1, 2, 3. So ${result}.`,
        effect: 'On the phone it seems empty for every task.',
        remedy: remedy.replaceAll('SET', TABLE_NAMES[table]),
        places: [code.place(span)],
        fix: isHarmless ? undefined : fix,
      };
    };

    for (const { detail, site, lines } of seen.events('counted')) {
      const [table, how] = detail.split(' ') as [TaskTable, string];
      const isLength = (node: Node): boolean =>
        node.type === 'UnaryExpression' && node.operator === '#';
      const span =
        how === '#' ? code.near(site, isLength) : code.call(site, how.replace('table.', ''));
      const remedy = REMEDIES[how] ?? 'First copy the names into an array, with `pairs`.';
      yield {
        ...found(table, RESULTS[how] ?? `\`${how}\` finds nothing in it`, remedy, span ?? site),
        lines,
      };
    }

    for (const lookup of seen.lookups) {
      const { subject, key, site, lines, missed } = lookup;
      if (!missed || !Object.hasOwn(TABLE_NAMES, subject) || seen.isWritten(lookup)) continue;
      const table = subject as TaskTable;
      if (typeof key === 'number') {
        const node = code.near(site, ({ type }) => type === 'IndexExpression');
        const remedy =
          '`next(SET)` gives one of the names. A name made of digits needs quotes: `SET["2026"]`.';
        yield {
          ...found(table, 'a number in square brackets finds nothing', remedy, node ?? site),
          lines,
          explains: lookup,
        };
      } else if (table.length > 1 && /^(?:length|size|count)$/.test(key)) {
        const node = code.lookup(site, key);
        if (node && isLengthKey(evidence, node))
          yield {
            ...found(table, `it has no \`${key}\``, REMEDIES['#'], node),
            lines,
            covers: code.place(node.parent),
          };
      }
    }
  },
};

import { baseOf, enclosingFunction, isWithin, type Node, type NodeOf } from '../../../lua/tree.ts';
import { fixOf } from '../../edits.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { isMoment } from '../../trial/profile.ts';
import { asMidnight, IN_SECONDS, isNow } from './date-forms.ts';

const FROM_MIDNIGHT = 'Compare with the start of today';
const WANTS_TODAY = /--.*\b(?:today (?:or|and)|(?:including|from) today)\b/i;

/** The table in an `os.time{…}` behind this node, if it gives no hour. */
function withoutHour(
  { code, flow }: Evidence,
  node: Node,
): NodeOf<'TableConstructorExpression'> | undefined {
  for (const source of flow.sourcesOf(node)) {
    const table =
      flow.callBehind(source)?.name === 'os.time' ? flow.callBehind(source)?.args[0] : undefined;
    if (table?.type === 'TableConstructorExpression' && !/\bhour\b/.test(code.text(table)))
      return table;
  }
  return undefined;
}

/** `math.floor((f.due - os.time()) / 86400)` is -1 for today. */
function* roundedDown(evidence: Evidence): Generator<Finding> {
  const { code, flow, trial } = evidence;
  for (const { node, args } of flow.calls('math.floor')) {
    const division = args[0] && flow.variables.resolved(args[0]);
    if (
      division?.type !== 'BinaryExpression' ||
      division.operator !== '/' ||
      trial.profile.constantOf(division.right as Node) !== 86_400
    )
      continue;
    const span = flow.variables.resolved(division.left as Node);
    const [date, now] =
      flow.callBehind(span)?.name === 'os.difftime'
        ? (flow.callBehind(span)?.args ?? [])
        : span.type === 'BinaryExpression' && span.operator === '-'
          ? span.children
          : [];
    if (
      !isNow(evidence, now) ||
      !/^f\.(?:due|threshold)$/.test(flow.meaningOf(date) ?? '') ||
      (node.parent?.type === 'BinaryExpression' && node.parent.operator === '+')
    )
      continue;
    yield {
      cause: `${code.quote(date)} is at midnight, but now it is later in the day. So \`math.floor\` gives -1 for today and 0 for tomorrow.`,
      effect: 'On the phone every count is one day too low.',
      remedy: 'Round up, with `math.ceil`.',
      fix: fixOf('Round up', code.edit(baseOf(node) as Node, 'math.ceil')),
      places: [code.place(node)],
    };
  }
}

/** Whether a test is followed in its function by the words "Overdue" and then "Today", as in an agenda. */
function comesBeforeToday({ code }: Evidence, test: Node): boolean {
  const owner = enclosingFunction(test);
  const [next, ...later] = code
    .all('StringLiteral')
    .filter((text) => owner && isWithin(text, owner) && text.from > test.to)
    .sort((a, b) => a.from - b.from)
    .map((text) => code.text(text));
  return (
    /overdue|late\b/i.test(next) &&
    !/today/i.test(next) &&
    later.some((text) => /^\W*\d*\W*(?:due )?today\W*$/i.test(text))
  );
}

export const missesMidnight: Rule = {
  id: 'misses-midnight',
  lesson: 'learn/dates/#due-today-and-overdue',
  *check(evidence) {
    const { code, flow, trial, options } = evidence;
    yield* roundedDown(evidence);
    for (const { node, side, other, operator } of comparisonsIn(evidence)) {
      const bound = trial.profile.constantOf(other);
      if (
        !IN_SECONDS.test(flow.meaningOf(side) ?? '') ||
        !isMoment(bound) ||
        flow.dependsOnTask(other)
      )
        continue;
      const places = [code.place(node)];
      const table = options.calendar.clock(bound).hour === 12 && withoutHour(evidence, other);
      // Up to noon and after noon divide the days just as they seem to.
      if (table && operator !== '<=' && operator !== '>')
        yield {
          cause: `Without an \`hour\`, \`os.time\` gives noon, but ${code.quote(side)} is at midnight.`,
          effect: 'On the phone the condition is wrong for the tasks of that day.',
          remedy: 'Add `hour = 0`.',
          places,
          covers: places[0],
          fix: {
            label: 'Use midnight, with `hour = 0`',
            edits: [code.edit({ ...table, to: table.from + 1 }, '{ hour = 0,')],
          },
        };
      else if (
        isNow(evidence, other) &&
        operator.startsWith('<') &&
        comesBeforeToday(evidence, node)
      )
        yield {
          cause: `${code.quote(side)} is the start of its day, so this condition is true for today’s tasks too.`,
          effect: 'On the phone those tasks never get the text “Today”.',
          remedy: `${FROM_MIDNIGHT}.`,
          places,
          fix: fixOf(
            FROM_MIDNIGHT,
            operator === '<' && asMidnight(evidence, flow.variables.resolved(other)),
          ),
        };
      else if (isNow(evidence, other) && operator === '>=') {
        // What is due may be wanted from tomorrow on, but nothing is made or done after today.
        const isCertain =
          /date$/.test(flow.meaningOf(side) ?? '') ||
          WANTS_TODAY.test(code.text({ ...node, from: 0 }));
        const fix = fixOf('Include today’s tasks', asMidnight(evidence, other));
        yield {
          cause: `${code.quote(side)} is the start of its day, so this condition is false for today’s tasks.`,
          effect: 'On the phone the script treats today as a past day.',
          remedy: 'To include today, compare with the start of today.',
          places,
          ...(isCertain ? { fix } : { severity: 'note', otherFixes: fix && [fix] }),
        };
      }
    }
  },
};

import type { Fix } from '../../../problem.ts';
import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import { fixOf, withHelper, wrapped } from '../../edits.ts';
import { returnsOf } from '../../return-fixes.ts';
import type { Evidence, Rule } from '../../rule.ts';
import { sortKeyHelper } from '../../sort-key.ts';

/** Nines in quotes and `math.huge`, which is “inf” as text, are put there to sort last, and do. */
const SORTS_LAST = /^9+$/;

/** `%d` is enough for whole numbers that fit in 32 bits and are not negative. */
function padding(evidence: Evidence, isPlain: boolean): Fix | undefined {
  const { code } = evidence;
  const values = returnsOf(evidence, 'onSort')
    .flatMap(({ children }) => children[0] ?? [])
    .filter((value) => !/^\D/.test(code.string(value) ?? ''));
  if (values.length === 0) return undefined;
  const label = 'Give all keys the same number of digits';
  if (isPlain && !values.some((value) => /huge|\d{10}|-/.test(code.text(value))))
    return fixOf(
      label,
      values.map((value) => code.edit(value, `string.format("%010d", ${code.text(value)})`)),
    );
  const helper = withHelper(code, values[0], 'sortKey', sortKeyHelper(true));
  return fixOf(
    label,
    helper.edits,
    values.map((value) => wrapped(code, value, helper.name)),
  );
}

export const numberSortKey: Rule = {
  id: 'number-sort-key',
  lesson: 'learn/sorting-display/#keys-are-text',
  *check(evidence) {
    const { code, callbacks } = evidence;
    const numeric = answersOnScreen(
      evidence,
      'onSort',
      ({ number, type, text }) =>
        number !== undefined &&
        number !== Infinity &&
        !(type === 'string' && SORTS_LAST.test(text)),
    );
    const inTextOrder = [...new Map(numeric.map(({ text, number = 0 }) => [text, number]))].sort(
      ([a], [b]) => (a < b ? -1 : 1),
    );
    const misplaced = inTextOrder.findIndex(
      ([, number], index) => index > 0 && number < inTextOrder[index - 1][1],
    );
    const returnsNumbers = numeric.some(({ type }) => type === 'number');
    // Among keys of other shapes, one that happens to read as a number proves nothing.
    const mostlyDigits =
      numeric.length > 0 &&
      answersOnScreen(
        evidence,
        'onSort',
        ({ number, text }) => number === undefined && /\d/.test(text),
      ).length === 0;
    if (!returnsNumbers && !(misplaced > 0 && mostlyDigits)) return;
    // A number straight from a task can have any width. One that the script works out has been planned.
    const isPlanned = !evidence.flow
      .answersOf('onSort')
      .some((value) => code.text(value).startsWith('tonumber') && !/ [+*] /.test(code.text(value)));
    if (misplaced < 0 && isPlanned && new Set(inTextOrder.map(([text]) => text.length)).size === 1)
      return;

    const isPlain =
      numeric.every(({ text }) => /^\d{1,9}$|^1\d{9}$/.test(text)) &&
      answersOnScreen(evidence, 'onSort', () => true).length === numeric.length;
    const fix = padding(evidence, isPlain);
    yield {
      ...(misplaced > 0 ? { fix } : { otherFixes: fix && [fix] }),
      severity: misplaced > 0 ? 'warning' : 'note',
      cause: '`onSort` returns numbers, but the app sorts them as text, digit by digit.',
      effect:
        misplaced > 0
          ? `On the phone ${inTextOrder[misplaced - 1][0]} comes before ${inTextOrder[misplaced][0]}.`
          : 'That gives the right order for these tasks, but 100 would come before 15.',
      remedy:
        'Put zeros in front, as in `string.format("%05d", n)`. The numbers must not be negative.',
      places: [code.place(code.heading(callbacks.logs.onSort?.definition))],
      lines: linesOf(numeric),
    };
  },
};

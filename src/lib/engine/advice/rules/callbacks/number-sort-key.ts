import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import type { Rule } from '../../rule.ts';

/** A row of nines in quotes is put there to sort last, which it does. */
const SORTS_LAST = /^9+$/;

export const numberSortKey: Rule = {
  id: 'number-sort-key',
  lesson: 'learn/sorting-display/#keys-are-text',
  *check(evidence) {
    const { code, callbacks } = evidence;
    const numeric = answersOnScreen(
      evidence,
      'onSort',
      ({ number, type, text }) =>
        number !== undefined && !(type === 'string' && SORTS_LAST.test(text)),
    );
    const inTextOrder = [...new Map(numeric.map(({ text, number = 0 }) => [text, number]))].sort(
      ([a], [b]) => (a < b ? -1 : 1),
    );
    const slip = inTextOrder.findIndex(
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
    if (!returnsNumbers && !(slip > 0 && mostlyDigits)) return;

    yield {
      severity: slip > 0 ? 'warning' : 'note',
      cause: '`onSort` returns numbers, and the app compares them as text.',
      effect:
        slip > 0
          ? `On the phone ${inTextOrder[slip - 1][0]} comes before ${inTextOrder[slip][0]}.`
          : 'That gives the right order for these tasks, but 100 would come before 15.',
      remedy: 'Pad them to one width, as in `string.format("%05d", n)`, and keep them above zero.',
      places: [code.place(code.heading(callbacks.logs.onSort?.definition))],
      lines: linesOf(numeric),
    };
  },
};

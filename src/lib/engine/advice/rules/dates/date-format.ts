import { shorten } from '../../../shorten.ts';
import type { LibraryCall } from '../../../code/flow.ts';
import { baseOf, type Node } from '../../../lua/tree.ts';
import { luaString } from '../../../lua/literals.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { CLOCK_RANGES, ofClockField, ofDayArithmetic } from './clock-fields.ts';
import { ISO } from './date-forms.ts';
import { ofFormatted, ofTaskDate } from './format-comparisons.ts';
import { formatOf, sortsBadly, type Told } from './formats.ts';

function ofFormat(
  { code, flow }: Evidence,
  { args: [first] }: LibraryCall,
  format: string,
): Told | undefined {
  const literal =
    first && code.string(flow.variables.resolved(first)) === format
      ? flow.variables.resolved(first)
      : undefined;
  const changed = (cause: string, meant: string): Told => ({
    cause,
    remedy: `Write \`${luaString(meant)}\`.`,
    fix: code.replace(literal, luaString(meant)),
  });
  if (!format.includes('%') && /yyyy|\bdd\b|\bmm\b|^Y-m-d$|^[HYdA]$/i.test(format))
    return {
      cause: `\`os.date\` knows only codes that start with \`%\`, so “${shorten(format)}” comes out as it stands.`,
      remedy: `Use codes such as \`"${ISO}"\`.`,
    };
  if (/%[Yyd][-/. ]?%M|%M[-/. ]?%[Yyd]/.test(format) && !/%[HIm]/.test(format))
    return changed('`%M` is the minute. The month is `%m`.', format.replace('%M', '%m'));
  return /%[HI]:%m/.test(format)
    ? changed('`%m` is the month. The minute is `%M`.', format.replace(/(%[HI]:)%m/, '$1%M'))
    : undefined;
}

export const dateFormat: Rule = {
  id: 'date-format',
  lesson: 'learn/dates/#two-ways-to-get-a-date-as-text',
  *check(evidence) {
    const { code, flow } = evidence;
    const found = (node: Node, told: Told | undefined, effect: string): Finding[] =>
      told ? [{ ...told, effect, places: [code.place(node)], covers: code.place(node) }] : [];
    const inSortKey = new Set(
      flow.answersOf('onSort').flatMap((answer) => [...flow.sourcesOf(answer)]),
    );
    const inHeading = new Set(
      flow.answersOf('onGroup').flatMap((answer) => [...flow.sourcesOf(answer)]),
    );

    for (const call of flow.calls('os.date')) {
      const format = formatOf(evidence, call.node) ?? '';
      yield* found(
        call.node,
        ofFormat(evidence, call, format),
        'On the phone that gives other text than you mean.',
      );
      // A key that is the heading itself only has to keep each group together.
      if (
        inSortKey.has(call.node) &&
        !inHeading.has(call.node) &&
        (sortsBadly(format) || /^%[Bb]/.test(format))
      )
        yield* found(
          call.node,
          {
            cause: `A sort key is compared letter by letter, and “${shorten(format)}” does not start with the year.`,
            remedy: `Use \`"${ISO}"\`.`,
          },
          'On the phone the dates come out of order.',
        );
    }
    for (const comparison of comparisonsIn(evidence)) {
      const format = formatOf(evidence, comparison.side);
      const isTaskDate = /^e\.(?:due|t)$/.test(flow.meaningOf(comparison.side) ?? '');
      const told =
        ofDayArithmetic(evidence, comparison) ??
        (isTaskDate
          ? ofTaskDate(evidence, comparison)
          : format
            ? ofFormatted(evidence, comparison, format)
            : ofClockField(evidence, comparison));
      yield* found(
        comparison.node,
        told,
        'On the phone this comparison picks the wrong days, or none.',
      );
    }
    for (const node of code.all('MemberExpression')) {
      const { name } = node.identifier;
      const isRead = node.parent?.type !== 'AssignmentStatement' || node.parent.init.includes(node);
      if (
        isRead &&
        formatOf(evidence, baseOf(node)) === '*t' &&
        !Object.hasOwn(CLOCK_RANGES, name) &&
        name !== 'isdst' &&
        code.mentions(name).length < 4
      )
        yield* found(
          node,
          {
            cause: `The table from \`os.date("*t")\` has no key \`${name}\`.`,
            remedy: `Its keys are ${Object.keys(CLOCK_RANGES)
              .map((key) => `\`${key}\``)
              .join(', ')}.`,
          },
          'On the phone it is `nil`.',
        );
    }
  },
};

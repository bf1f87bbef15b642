import { shorten } from '../../../shorten.ts';
import type { LibraryCall } from '../../../code/flow.ts';
import { baseOf, type Node } from '../../../lua/tree.ts';
import { luaString } from '../../../lua/literals.ts';
import { fixOf } from '../../edits.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule, Told } from '../../rule.ts';
import { CLOCK_RANGES, ofClockField, ofDayArithmetic } from './clock-fields.ts';
import { IN_TEXT, ISO } from './date-forms.ts';
import { ofFormatted, ofTaskDate } from './format-comparisons.ts';
import { formatOf, inCodes, sortsBadly, withFormat } from './formats.ts';

function ofFormat(
  evidence: Evidence,
  { node, args: [first] }: LibraryCall,
  format: string,
): Told | undefined {
  const { code, flow } = evidence;
  const changed = (cause: string, label: string, meant: string): Told => {
    const literal = flow.variables.resolved(first);
    return {
      cause,
      remedy: `Write \`${luaString(meant)}\`.`,
      fix: fixOf(
        label,
        code.string(literal) === format
          ? code.edit(literal, luaString(meant))
          : withFormat(evidence, node, meant),
      ),
    };
  };
  if (!format.includes('%') && /yyyy|\bdd\b|\bmm\b|^Y-m-d$|^[HYdA]$/i.test(format))
    return changed(
      `\`os.date\` uses only codes that start with \`%\`, so “${shorten(format)}” stays as it is.`,
      'Use the codes of `os.date`',
      format.length === 1 ? `%${format}` : inCodes(format),
    );
  if (/%[Yyd][-/. ]?%M|%M[-/. ]?%[Yyd]/.test(format) && !/%[HIm]/.test(format))
    return changed(
      '`%M` is the minute, not the month.',
      'Use the code for the month',
      format.replace('%M', '%m'),
    );
  return /%[HI]:%m/.test(format)
    ? changed(
        '`%m` is the month, not the minute.',
        'Use the code for the minute',
        format.replace(/(%[HI]:)%m/, '$1%M'),
      )
    : undefined;
}

/** `os.date(f.due)` and `os.date(f.due, "%Y")`. */
function ofArguments(evidence: Evidence, { node, args }: LibraryCall): Told | undefined {
  const { code } = evidence;
  const [time, format] = args;
  if (!time || !evidence.trial.profile.holdsMoments(time)) return undefined;
  const meant = `os.date(${format ? code.text(format) : `"${ISO}"`}, ${code.text(time)})`;
  return {
    cause: `\`os.date\` needs the format first, and then the seconds, ${code.quote(time)}.`,
    remedy: `Write \`${meant}\`.`,
    fix: fixOf('Put the format first', code.edit(node, meant)),
  };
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
        ofArguments(evidence, call) ?? ofFormat(evidence, call, format),
        'On the phone it gives the wrong text.',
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
            cause: `A sort key is compared letter by letter, but “${shorten(format)}” does not start with the year.`,
            remedy: `Use \`"${ISO}"\`.`,
            fix: fixOf(
              'Put the year first',
              withFormat(evidence, call.node, format.includes('%d') ? ISO : '%Y-%m'),
            ),
          },
          'On the phone the dates are in the wrong order.',
        );
    }
    for (const comparison of comparisonsIn(evidence)) {
      const format = formatOf(evidence, comparison.side);
      const isTaskDate = IN_TEXT.test(flow.meaningOf(comparison.side) ?? '');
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
        'On the phone this comparison is true for the wrong days, or for no day.',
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

import { shorten } from '../../../shorten.ts';
import type { LibraryCall } from '../../../code/flow.ts';
import { baseOf, type Node } from '../../../lua/tree.ts';
import { luaString } from '../../../lua/literals.ts';
import { comparisonsIn, type Sided } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

type Told = Pick<Finding, 'cause' | 'remedy' | 'fix'>;

const ISO = '%Y-%m-%d';
const SHAPES: Record<string, string> = {
  Y: '\\d{4}',
  m: '(?:0[1-9]|1[0-2])',
  d: '(?:0[1-9]|[12]\\d|3[01])',
  H: '(?:[01]\\d|2[0-3])',
  M: '[0-5]\\d',
  w: '[0-6]',
  p: '[AP]M',
  a: '(?:Sun|Mon|Tue|Wed|Thu|Fri|Sat)',
  A: '(?:Sun|Mon|Tues|Wednes|Thurs|Fri|Satur)day',
  b: '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)',
  B: '(?:January|February|March|April|May|June|July|August|September|October|November|December)',
};
const CLOCK_RANGES: Record<string, [number, number]> = {
  year: [1970, 9999],
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
  min: [0, 59],
  sec: [0, 59],
  wday: [1, 7],
  yday: [1, 366],
};

function formatOf({ flow, trial }: Evidence, node: Node | undefined): string | undefined {
  const call = flow.callBehind(node);
  const format =
    call?.name === 'os.date' && (call.args[0] ? trial.profile.constantOf(call.args[0]) : '%c');
  return typeof format === 'string' ? format.replace(/^!/, '') : undefined;
}

const canGive = (format: string, text: string): boolean =>
  new RegExp(
    `^${format.replace(/%(.)|[^\w]/gs, (found, code?: string) => (code ? (SHAPES[code] ?? '.+') : `\\${found}`))}$`,
  ).test(text);

/** Text sorts by its first characters, so the largest unit must come first. */
const sortsBadly = (format: string): boolean => /%d.*%[mbBYy]|%[mbB].*%[Yy]|%[xc]/.test(format);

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

function ofTaskDate(evidence: Evidence, { side, other, isEquality }: Sided): Told | undefined {
  const { code, flow, screen } = evidence;
  const format = formatOf(evidence, other);
  const text = code.string(flow.variables.resolved(other));
  const cause = `${code.quote(side)} is written as year-month-day, as in “${screen.context.today}”`;
  if (
    format &&
    format !== '*t' &&
    // That one is the right format elsewhere, and has an error of its own here.
    format !== '%F' &&
    (isEquality ? format !== ISO : !format.startsWith(ISO) && !ISO.startsWith(format))
  )
    return {
      cause: `${cause}, and the format “${shorten(format)}” gives something else.`,
      remedy: `Use \`os.date("${ISO}")\`.`,
    };
  const isWord =
    /^(?:today|tomorrow|yesterday|now)$/i.test(text ?? '') &&
    !screen.tasks.slice(0, 5000).some(({ source }) => source.includes(`:${text}`));
  const isOddDate =
    /\d\D+\d|^\d{8}$/.test(text ?? '') &&
    !/^\d{4}-\d\d-\d\d$/.test(text ?? '') &&
    (isEquality || !/^\d{4}-\d\d-?$/.test(text ?? ''));
  return (isWord && flow.callbackAround(side) !== 'onAdd') || isOddDate
    ? {
        cause: `${cause}. “${shorten(text ?? '')}” is not.`,
        remedy: `Write the date in that way, with plain hyphens. For today, use \`os.date("${ISO}")\`.`,
      }
    : undefined;
}

function ofFormatted(
  evidence: Evidence,
  { side, other, isEquality }: Sided,
  format: string,
): Told | undefined {
  const { code, flow } = evidence;
  const text = code.string(flow.variables.resolved(other));
  if (
    !isEquality &&
    (sortsBadly(format) || /^%[AaBb]$/.test(format)) &&
    (text !== undefined || (formatOf(evidence, other) && side.from < other.from))
  )
    return {
      cause: `Dates in the format “${shorten(format)}” are compared letter by letter, which is not their order in time.`,
      remedy: `Compare them as \`"${ISO}"\`, or in seconds.`,
    };
  const twin = formatOf(evidence, other);
  if (
    twin &&
    twin !== format &&
    isEquality &&
    side.from < other.from &&
    twin.replace(/%./g, '%') + twin.length !== format.replace(/%./g, '%') + format.length
  )
    return {
      cause: `These two dates have different formats, “${shorten(format)}” and “${shorten(twin)}”.`,
      remedy: 'Use one format for both.',
    };
  if (text === undefined || canGive(format, text) || !(isEquality || /^\d(?::|$)/.test(text)))
    return undefined;
  const [example] = evidence.trial.profile.valuesOf(side);
  return {
    cause: `${code.quote(side)} gives text${example ? ` such as “${example}”` : ''}, never “${shorten(text)}”.`,
    remedy:
      'Write it just as `os.date` does: names in English with a capital, and numbers with their leading zero.',
  };
}

/** The day of the month plus one is no date at the month's end. */
function ofDayArithmetic(evidence: Evidence, { side, other }: Sided): Told | undefined {
  const { code, flow } = evidence;
  const isDay = (given: Node): boolean => {
    const node = flow.variables.resolved(
      flow.callBehind(given)?.name === 'tonumber'
        ? (flow.callBehind(given)?.args[0] ?? given)
        : given,
    );
    return (
      formatOf(evidence, node) === '%d' ||
      (code.keyOf(node) === 'day' && formatOf(evidence, baseOf(node)) === '*t')
    );
  };
  const sum = flow.variables.resolved(other);
  return isDay(side) &&
    sum.type === 'BinaryExpression' &&
    /^[-+]$/.test(sum.operator) &&
    isDay(sum.left as Node)
    ? {
        cause: `${code.quote(sum)} does not roll over at the end of a month, and says nothing of which month it is.`,
        remedy: 'Make a whole date with `os.time{…}`, which does roll over, and compare that.',
      }
    : undefined;
}

function ofClockField(evidence: Evidence, { side, other, isEquality }: Sided): Told | undefined {
  const node = evidence.flow.variables.resolved(side);
  const key = evidence.code.keyOf(node) ?? '';
  const number = evidence.trial.profile.constantOf(other);
  if (
    !isEquality ||
    formatOf(evidence, baseOf(node)) !== '*t' ||
    !Object.hasOwn(CLOCK_RANGES, key) ||
    typeof number !== 'number'
  )
    return undefined;
  const [least, most] = CLOCK_RANGES[key];
  return other.type !== 'NumericLiteral' || (number >= least && number <= most)
    ? undefined
    : {
        cause: `\`${key}\` runs from ${least} to ${most}, so it is never ${number}.`,
        remedy: key === 'wday' ? 'Sunday is 1 and Saturday is 7.' : 'Use a number in that range.',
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

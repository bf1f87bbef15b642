/** Comparisons of dates as text, whose two sides are not written alike. */
import { shorten } from '../../../shorten.ts';
import { luaString } from '../../../lua/literals.ts';
import { fixOf } from '../../edits.ts';
import type { Sided } from '../../find-comparisons.ts';
import type { Evidence, Told } from '../../rule.ts';
import { ISO } from './date-forms.ts';
import { canGive, formatOf, sortsBadly, withFormat } from './formats.ts';

const YEAR_FIRST = 'Write the date as year-month-day';
const DAYS_AWAY: Record<string, string | undefined> = {
  tomorrow: ', os.time() + 86400',
  yesterday: ', os.time() - 86400',
};
const NAMES =
  'Sunday Monday Tuesday Wednesday Thursday Friday Saturday January February March April May June July August September October November December'.split(
    ' ',
  );

/** A written date as year-month-day, unless the day and the month could be each other. */
function asYearMonthDay(text: string): string | undefined {
  const parts = text.match(/^\d{8}$/)
    ? [text.slice(0, 4), text.slice(4, 6), text.slice(6)]
    : text.split(/\D+/);
  const [first, second, last] = parts.map(Number);
  const ordered =
    first > 999
      ? [first, second, last]
      : first > 12 || first === second
        ? [last, second, first]
        : second > 12
          ? [last, first, second]
          : [];
  return parts.length === 3 && ordered[0] > 999
    ? luaString(ordered.map((part) => String(part).padStart(2, '0')).join('-'))
    : undefined;
}

/** The text that a format gives for the same day, month or hour. */
function asFormatGives(format: string, text: string): string | undefined {
  const name = NAMES.find(
    (full) => text.length > 2 && full.toLowerCase().startsWith(text.toLowerCase()),
  );
  const forms = [name, name?.slice(0, 3), text.toUpperCase(), text.replace(/\b\d\b/g, '0$&')];
  return forms.find((form) => form && canGive(format, form));
}

export function ofTaskDate(
  evidence: Evidence,
  { side, other, isEquality }: Sided,
): Told | undefined {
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
      cause: `${cause}, but the format “${shorten(format)}” gives something else.`,
      remedy: `Use \`os.date("${ISO}")\`.`,
      fix: fixOf(YEAR_FIRST, withFormat(evidence, other, ISO)),
    };
  const isWord =
    /^(?:today|tomorrow|yesterday|now)$/i.test(text ?? '') &&
    !screen.tasks.slice(0, 5000).some(({ source }) => source.includes(`:${text}`));
  const isOddDate =
    /\d\D+\d|^\d{8}$/.test(text ?? '') &&
    !/^\d{4}-\d\d-\d\d$/.test(text ?? '') &&
    (isEquality || !/^\d{4}-\d\d-?$/.test(text ?? ''));
  const meant = isWord
    ? `os.date("${ISO}"${DAYS_AWAY[String(text).toLowerCase()] ?? ''})`
    : asYearMonthDay(text ?? '');
  return (isWord && flow.callbackAround(side) !== 'onAdd') || isOddDate
    ? {
        cause: `${cause}, but “${shorten(text ?? '')}” is not.`,
        remedy: `Write the date in that way, with plain hyphens. For today, use \`os.date("${ISO}")\`.`,
        fix: fixOf(YEAR_FIRST, !!meant && code.edit(flow.variables.resolved(other), meant)),
      }
    : undefined;
}

export function ofFormatted(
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
      cause: `Dates in the format “${shorten(format)}” are compared letter by letter. That does not put earlier dates first.`,
      remedy: `Compare them as \`"${ISO}"\`, or in seconds.`,
      fix: fixOf(
        YEAR_FIRST,
        format.includes('%d') && withFormat(evidence, side, ISO),
        withFormat(evidence, other, ISO),
      ),
    };
  const twin = formatOf(evidence, other);
  if (
    twin &&
    twin !== format &&
    (isEquality || twin === '%c') &&
    side.from < other.from &&
    twin.replace(/%./g, '%') + twin.length !== format.replace(/%./g, '%') + format.length
  )
    return {
      cause: `These two dates have different formats, “${shorten(format)}” and “${shorten(twin)}”.`,
      remedy: 'Use one format for both.',
      // With no format, `os.date` gives the time too.
      fix: fixOf(
        'Use one format for both',
        twin === '%c'
          ? withFormat(evidence, other, format)
          : format === '%c' && withFormat(evidence, side, twin),
      ),
    };
  if (text === undefined || canGive(format, text) || !(isEquality || /^\d(?::|$)/.test(text)))
    return undefined;
  const meant = asFormatGives(format, text);
  const [example] = evidence.trial.profile.valuesOf(side);
  return {
    cause: `${code.quote(side)} gives text${example ? ` such as “${example}”` : ''}, never “${shorten(text)}”.`,
    remedy:
      'Write it exactly as `os.date` does. Names are in English and start with a capital. Numbers have a zero in front, as in `03`.',
    fix: fixOf(`Write it as “${meant}”`, !!meant && code.edit(other, luaString(meant))),
  };
}

/** Comparisons of dates as text, whose two sides are not written alike. */
import { shorten } from '../../../shorten.ts';
import type { Sided } from '../../find-comparisons.ts';
import type { Evidence } from '../../rule.ts';
import { ISO } from './date-forms.ts';
import { canGive, formatOf, sortsBadly, type Told } from './formats.ts';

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

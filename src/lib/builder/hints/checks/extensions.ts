/** Keys and values that the tasks do not have, or have in another form. */
import { termsOf } from '../../condition.ts';
import { quoted } from '../../query/quotes.ts';
import { cited } from '../../query/refusal.ts';
import { writeKey, writeQuery } from '../../query/write-query.ts';
import { limitsOf } from '../matching.ts';
import { plain } from '../own-tasks.ts';
import { nearWords } from '../spelling.ts';
import { anyOf, type Check } from './doubt.ts';

/** Of `90min` or `1h30m`. */
const minutesIn = (value: string): number => {
  const [, hours = 0, minutes = 0] = /^(?:([\d.]+)h[a-z]*)?(?:(\d+)(?:m[a-z]*)?)?$/i.exec(
    value,
  ) ?? [0, NaN];
  return Number(hours) * 60 + Number(minutes);
};

export const checkExtension: Check<'has' | 'date' | 'number' | 'value'> = (
  test,
  { own, calendar, whole },
) => {
  const { key } = test;
  const values = own.valuesOf(key);
  if (own.tasks.length === 0) return undefined;
  const [, [low, high] = []] = (test.kind === 'number' && limitsOf(test, calendar)) || [];
  const fits = (value: number): boolean => value >= (low ?? NaN) && value <= (high ?? NaN);
  const keys = [...own.keys.keys()];
  const cut = keys.filter((one) => one.startsWith(`${key}:`));
  if (values.length === 0 && cut.length > 0)
    return {
      message: `In the app, the key of an extension ends at the last colon. So the key is ${cited(cut[0])}, not ${cited(key)}.`,
      about: key,
      meant:
        test.kind === 'number'
          ? anyOf(
              cut
                .filter((one) => fits(Number(one.slice(key.length + 1))))
                .map((one) => quoted(`${one}:`)),
            )
          : [quoted(`${key}:${test.kind === 'value' ? test.value : ''}`)],
    };
  if (values.length === 0) {
    const lower = key.toLowerCase();
    const near = keys.filter(
      (one) =>
        plain(one) === plain(key) ||
        nearWords(lower, [one]).length > 0 ||
        (Math.min(one.length, key.length) > 2 && (one.startsWith(lower) || lower.startsWith(one))),
    );
    return {
      message: `No task has the extension ${cited(`${key}:`)}.`,
      about: key,
      meant: near.slice(0, 3).map((one) => writeQuery({ ...test, key: one })),
    };
  }
  const is = (value: string): string => `${writeKey(key)} = ${quoted(value)}`;
  const unread = values.find((value) => isNaN(Number(value)) && minutesIn(value) > 0);
  if (
    test.kind === 'number' &&
    unread &&
    !termsOf(whole).some((term) => term.kind === 'value' && term.key === key)
  ) {
    const others = values.filter((value) => isNaN(Number(value)) && fits(minutesIn(value))).map(is);
    return {
      message: `${cited(`${key}:${unread}`)} is not a number, so the query cannot compare it with a number.`,
      about: key,
      meant: others.length > 0 ? anyOf([writeQuery(test), ...others]) : [],
    };
  }
  if (test.kind !== 'value' || values.includes(test.value)) return undefined;
  const near = values.filter(
    (one) =>
      plain(one) === plain(test.value) ||
      nearWords(plain(test.value), [plain(one)]).length > 0 ||
      (isNaN(Number(one)) && one.startsWith(test.value)),
  );
  return {
    message: `No task has ${cited(`${key}:${test.value}`)}.`,
    about: test.value,
    meant: near.slice(0, 3).map((value) => writeQuery({ ...test, value })),
  };
};

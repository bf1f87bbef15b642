/** Conditions that can be read, but that do not fit the reader's tasks or look the wrong way in time. */
import {
  isDateKey,
  isAnyName,
  mentionsDone,
  SIGNS,
  termsOf,
  type Group,
  type Term,
  type Test,
} from '../condition.ts';
import { quoted } from '../query/quotes.ts';
import { cited } from '../query/refusal.ts';
import { writeWhen } from '../query/when.ts';
import { writeKey, writeName, writeQuery } from '../query/write-query.ts';
import { DATE_NAMES } from '../term-words.ts';
import { limitsOf } from './matching.ts';
import { plain } from './own-tasks.ts';
import { mirrored } from './rewrite.ts';
import { looksBack } from './rules/days.ts';
import { nearWords, stem } from './spelling.ts';
import type { Context } from './token.ts';

/** `meant` has queries for the one condition, the likeliest first. `about` is its text, to point at. */
export interface Doubt {
  message: string;
  about?: string;
  meant?: string[];
}

export interface Setting extends Context {
  whole: Group;
  /** The query, if it was read as it stands. */
  typed?: string;
}

type Check<Kind extends Test['kind']> = (
  test: Extract<Test, { kind: Kind }>,
  setting: Setting,
) => Doubt | undefined;

const MOST_VALUES = 12;
const anyOf = (queries: string[]): string[] =>
  queries.length > 0 && queries.length <= MOST_VALUES ? [queries.join(' or ')] : [];
const written = (name: string): string =>
  writeName(name[0] === '@' ? 'lists' : 'tags', [name.slice(1)]);

const name: Check<'name'> = ({ set, parts }, { own }) => {
  const about = SIGNS[set] + parts.join('*');
  const same = own.named(parts[0]);
  if (own.tasks.length === 0 || isAnyName(parts)) return undefined;
  if (parts.length > 1) {
    const start = own.names.find((one) => parts[0] && plain(one).startsWith(plain(parts[0])));
    if (!start || own.names.some((one) => one.startsWith(SIGNS[set] + parts[0]))) return undefined;
    return {
      message: `No task has ${cited(about)}.`,
      about,
      meant: [start.slice(0, parts[0].length + 1) + about.slice(parts[0].length + 1)],
    };
  }
  if (own.names.includes(about)) {
    const twin = same.find(
      (one) => one !== about && one[0] === about[0] && plain(one) === plain(about),
    );
    return twin
      ? {
          message: `Some tasks have ${cited(twin)}. To the app, that is not ${cited(about)}.`,
          about,
        }
      : undefined;
  }
  const ownSign = same.filter((one) => one[0] === about[0]);
  const holding = own.names.filter(
    (one) => parts[0].length > 1 && plain(one).includes(plain(about)) && !same.includes(one),
  );
  const starting = holding.some((one) => one.startsWith(about));
  const within = holding.some((one) => one[0] === about[0] && one.includes(parts[0]));
  const meant = [
    ...(ownSign.length > 0 ? anyOf(ownSign.map(written)) : same.map(written)),
    ...(starting
      ? [writeName(set, [parts[0], ''])]
      : within
        ? [writeName(set, ['', parts[0], ''])]
        : []),
    ...(same.length > 0 ? [] : [...own.nearNames(parts[0]), ...holding].map(written)),
    ...(same.length + holding.length === 0 && own.words.has(parts[0].toLowerCase())
      ? [quoted(parts[0])]
      : []),
  ];
  return {
    message: `No task has ${cited(about)}.${ownSign.length > 0 ? ' A name must be exact, with the same capitals.' : ''}`,
    about,
    meant,
  };
};

const text: Check<'text'> = ({ text: about }, { own }) => {
  if (own.tasks.length === 0 || own.contains(about)) return undefined;
  const word = about.toLowerCase();
  const near = own.contains(stem(word)) ? [stem(word)] : nearWords(word, own.words);
  return {
    message: `No task contains ${cited(about)}.`,
    about,
    meant: near.slice(0, 2).map(quoted),
  };
};

/** sleek and others move the priority of a completed task into `pri:A`. */
const priority: Check<'priority' | 'priorities'> = (test, { own, whole, calendar }) => {
  const [, [first, last]] = limitsOf(test, calendar) as [string, number[]];
  const kept = own
    .valuesOf('pri')
    .filter((letter) => letter.charCodeAt(0) >= first && letter.charCodeAt(0) <= last);
  const isAsked = termsOf(whole).some(
    (term) => term.kind === 'text' && term.text.startsWith('pri:'),
  );
  if (
    kept.length > 0 &&
    mentionsDone(whole) &&
    !isAsked &&
    !(test.kind === 'priority' && test.operator === '!=')
  )
    return {
      message: `Some completed tasks have their priority as ${cited(`pri:${kept[0]}`)}. The app does not read that as a priority.`,
      meant: anyOf([writeQuery(test), ...kept.map((letter) => quoted(`pri:${letter}`))]),
    };
  const meant = first === last && { H: '(A)', M: '(B)', L: 'pri >= C' }[String.fromCharCode(first)];
  if (
    meant &&
    own.tasks.length > 0 &&
    !own.tasks.some((task) => task.priority?.charCodeAt(0) === first)
  )
    return {
      message: 'Priorities go from `A`, the highest, to `Z`. No task has this one.',
      meant: [meant],
    };
};

function ownDate(
  { key, operator, when }: Extract<Test, { kind: 'date' }>,
  { typed }: Setting,
): Doubt | undefined {
  if (when.kind !== 'offset' || !when.isCounted || when.count === 0) return undefined;
  const about = writeWhen(when);
  if (looksBack(key) && when.count > 0) {
    const operators =
      operator === '='
        ? ['>=', '=']
        : [operator.replace('<', '>'), mirrored(operator.replace('<', '>'))];
    return {
      message: `${cited(about)} is after today. For a day before today, write ${cited(`-${about}`)}.`,
      about,
      meant: operators.map((sign) => `${key} ${sign} -${about}`),
    };
  }
  // The form writes `due = 3d` for a day that was picked.
  if (
    operator !== '=' ||
    !typed ||
    (/[db]/.test(when.unit) && (typed.includes(` = ${about}`) || Math.abs(when.count) === 1))
  )
    return undefined;
  const meant =
    when.count > 0
      ? [`${key} >= today and ${key} <= ${about}`, `${key} <= ${about}`]
      : [`${key} >= ${about}${looksBack(key) ? '' : ` and ${key} <= today`}`];
  return {
    message: `${cited(about)} is one single day, not all the days between today and then.`,
    about,
    meant,
  };
}

const minutesIn = (value: string): number => {
  const [, hours = 0, minutes = 0] = /^(?:([\d.]+)h[a-z]*)?(?:(\d+)(?:m[a-z]*)?)?$/i.exec(
    value,
  ) ?? [0, NaN];
  return Number(hours) * 60 + Number(minutes);
};

const keyed: Check<'has' | 'date' | 'number' | 'value'> = (test, setting) => {
  const { own, calendar } = setting;
  const { key } = test;
  const values = own.valuesOf(key);
  if (isDateKey(key)) {
    const unread = values.find((value) => !/^\d{4}-\d\d-\d\d$/.test(value));
    return (
      (test.kind === 'date' && ownDate(test, setting)) ||
      (unread
        ? {
            message: `The app cannot read ${cited(`${key}:${unread}`)}, so that task has no ${DATE_NAMES[key]}. Write dates like \`2026-03-20\`.`,
          }
        : undefined)
    );
  }
  if (own.tasks.length === 0) return undefined;
  const [, [low, high] = []] = (test.kind === 'number' && limitsOf(test, calendar)) || [];
  const fits = (value: number): boolean => value >= (low ?? NaN) && value <= (high ?? NaN);
  const keys = [...own.keys.keys()];
  const cut = keys.filter((one) => one.startsWith(`${key}:`));
  if (values.length === 0 && cut.length > 0)
    return {
      message: `The app cuts an extension at its last colon. So its key is ${cited(cut[0])}, not ${cited(key)}.`,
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
    !termsOf(setting.whole).some((term) => term.kind === 'value' && term.key === key)
  ) {
    const others = values.filter((value) => isNaN(Number(value)) && fits(minutesIn(value))).map(is);
    return {
      message: `${cited(`${key}:${unread}`)} is not a number, so it cannot be compared with one.`,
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

export function doubtAbout({ not: _, ...test }: Term, setting: Setting): Doubt | undefined {
  if (test.kind === 'name') return name(test, setting);
  if (test.kind === 'text') return text(test, setting);
  if (test.kind === 'priority' || test.kind === 'priorities') return priority(test, setting);
  return test.kind === 'state' ? undefined : keyed(test, setting);
}

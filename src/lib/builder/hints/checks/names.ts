/** Names, words and priorities that the tasks do not have, or have in another spelling. */
import { isAnyName, mentionsDone, SIGNS, termsOf } from '../../condition.ts';
import { quoted } from '../../query/quotes.ts';
import { cited } from '../../query/refusal.ts';
import { writeName, writeQuery } from '../../query/write-query.ts';
import { limitsOf } from '../matching.ts';
import { plain, written } from '../own-tasks.ts';
import { nearWords, stem } from '../spelling.ts';
import { anyOf, type Check } from './doubt.ts';

export const checkName: Check<'name'> = ({ set, parts }, { own }) => {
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
          message: `Some tasks have ${cited(twin)}. In the app, that is a different name from ${cited(about)}.`,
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

export const checkText: Check<'text'> = ({ text: about }, { own }) => {
  if (own.tasks.length === 0 || own.contains(about)) return undefined;
  // Other tools write `*tax*` or `%tax%`.
  const word = about.toLowerCase().replace(/^[*%]|[*%]$/g, '');
  const found = [word, stem(word)].find((form) => form && own.contains(form));
  const near = found ? [found] : nearWords(word, own.words);
  return {
    message: `No task contains ${cited(about)}.`,
    about,
    meant: near.slice(0, 2).map(quoted),
  };
};

/** sleek and others move the priority of a completed task into `pri:A`. */
export const checkPriority: Check<'priority' | 'priorities'> = (test, { own, whole, calendar }) => {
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
      message: 'No task has this priority. The highest priority is `A`, and the lowest is `Z`.',
      meant: [meant],
    };
};

/** Special characters in a pattern that were meant as themselves. */
import { shorten } from '../../../shorten.ts';
import { luaString } from '../../../lua/literals.ts';
import type { Evidence, Finding } from '../../rule.ts';
import { tasksToTry, textOf, type finder, type Search } from '../../text-searches.ts';

type Told = Pick<Finding, 'cause' | 'remedy' | 'fix'>;

/** Patterns that are far more likely to be words than patterns. */
const LOOKS_PLAIN =
  /^[\w @+:]*[a-z\d]-[a-z\d][\w @+:-]*$|^\^?[ ]?\([A-Z]\) ?$|^\(\w[\w ]*\) ?$|\d% \w|^\[[a-z]{4,}\]$/i;

export function asPlainText(
  evidence: Evidence,
  search: Search,
  find: ReturnType<typeof finder>,
): Told | undefined {
  const { sought, subject, literal, method, args } = search;
  const special = /[-$%()*+.?[]/.exec(sought.replace(/^[-+*?]/, '').replace(/%[^ ]/g, ''))?.[0];
  if (!special || !/[\p{L}\d]/u.test(sought)) return undefined;
  const holders = tasksToTry(evidence, sought).flatMap(
    (task) => (subject && textOf(subject, task)) ?? [],
  );
  const isMissed = (text: string): boolean =>
    find(text, sought, false) !== (text.includes(sought) ? sought : undefined);
  const isProved = holders.some((text) => text.includes(sought)) && holders.some(isMissed);
  const usesCapture =
    sought.includes('(') &&
    (method === 'match'
      ? !evidence.flow.isCondition(search.call)
      : method !== 'find' && !/^(?:""|'')$/.test(evidence.code.text(args[2] ?? args[0])));
  if (
    !isProved &&
    (!LOOKS_PLAIN.test(sought) ||
      usesCapture ||
      /^\[[aeiouy]+\]$|^\[[A-Z]+\]$|^\[[a-z]*\d/.test(sought))
  )
    return undefined;
  const { code } = evidence;
  const punctuation = /[[\]^]/.test(special) && code.mentions('%p')[0];
  if (punctuation && evidence.flow.sourcesOf(args[1]).has(punctuation))
    return {
      cause: `The app’s \`%p\` leaves out \`${special}\`, so “${shorten(sought)}” is still a pattern.`,
      remedy: 'Use `%W` in its place, or add `, 1, true` to `find` to search for plain text.',
      fix: code.replace(punctuation, '"%W"'),
    };
  const escaped = sought.replace(/(?!^\^)[-$%()*+.?[\]^]/g, '%$&');
  return {
    cause: `In a pattern \`${special}\` is special, so “${shorten(sought)}” is not looked for as it stands.`,
    remedy: `Put \`%\` before each special character: \`${shorten(luaString(escaped))}\`.${method === 'find' ? ' Or add `, 1, true` to search for plain text.' : ''}`,
    fix: /[*]|%[^ ]|\$$/.test(sought) ? undefined : code.replace(literal, luaString(escaped)),
  };
}

/** Special characters whose plain meaning is the only likely one. */
export function asSign(
  { code, flow }: Evidence,
  { sought, method, args, subject, literal, call }: Search,
): Told | undefined {
  const isDot =
    /^\.+$/.test(sought) &&
    (method === 'gsub'
      ? /^["'][ ,…-]?["']$/.test(code.text(args[2] ?? args[0]))
      : sought === '...' && flow.isCondition(call));
  const isPriority =
    /^\^\((?:%[ua]|\[[A-Z-]+\]|\.)\)(?: |%s)[*+?]?$/.test(sought) && subject?.meaning === 't';
  if (!isDot && !isPriority) return undefined;
  const meant = luaString(sought.replace(isDot ? /\./g : /[()]/g, '%$&'));
  return {
    cause: isDot
      ? 'In a pattern a dot stands for any character.'
      : 'In a pattern, round brackets capture. They do not stand for the brackets of a priority.',
    remedy: `Put \`%\` in front: \`${meant}\`.`,
    fix: code.replace(literal, meant),
  };
}

export function matchesAll(
  { flow }: Evidence,
  { sought, call, method }: Search,
  find: ReturnType<typeof finder>,
): Told | undefined {
  const isTest = flow.isCondition(call) || call.parent?.type === 'BinaryExpression';
  if (
    !sought ||
    !isTest ||
    method.startsWith('g') ||
    ['', 'q 7', '~'].some((text) => find(text, sought, false) === undefined)
  )
    return undefined;
  return {
    cause: `The pattern “${shorten(sought)}” can match nothing at all, so it is found in every text.`,
    remedy:
      '`?`, `*` and `-` make the character before them optional. For the sign itself, put `%` in front. For “one or more”, use `+`.',
  };
}

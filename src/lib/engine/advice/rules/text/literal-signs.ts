/** Special characters in a pattern that were meant as themselves. */
import { shorten } from '../../../shorten.ts';
import { luaString } from '../../../lua/literals.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Told } from '../../rule.ts';
import { tasksToTry, textOf, type finder, type Search } from '../../text-searches.ts';

const AS_WRITTEN = 'Search for exactly this text';

/** Patterns that are far more likely to be words than patterns. */
const LOOKS_PLAIN =
  /^[\w @+:]*[a-z\d]-[a-z\d][\w @+:-]*$|^\^?[ ]?\([A-Z]\) ?$|^[\w ]*\(\w[\w ]*\)[ $]?$|\d% \w/i;

/** A dot in a file name, an address, a number or a short form such as `Dr.`. */
const HAS_PLAIN_DOT =
  /^[\w @/:]*(?:\.(?:pdf|docx?|xlsx?|txt|md|jpe?g|png|zip|com|org|net|io)\b|\d\.\d|www\.|\b(?:[DM]r|Mrs|etc|e\.g|i\.e)\.)[\w ./]*\$?$/i;

/** `[WIP]`, `[on hold]` and `[x]`. The letters of a real set are in order, or are pairs such as `[Pp]`. */
function isWordInBrackets(pattern: string): boolean {
  const [, inside = ''] = /^\^?[\w ]*\[([a-z ]+)\]:? ?[\w ]*\$?$/i.exec(pattern) ?? [];
  const letters = [...inside.toLowerCase()];
  const isWord =
    new Set(letters).size > 2 &&
    /[aeiou]/i.test(inside) &&
    /[^aeiouy]/i.test(inside) &&
    letters.join() !== [...letters].sort().join();
  return /^\^?\[[x ]\] ?$/i.test(pattern) || (isWord && !/\w\[|\]\w/.test(pattern));
}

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
  const plain = sought.replace(/^\^|\$$/g, '');
  const isMissed = (text: string): boolean =>
    find(text, sought, false) !== (text.includes(sought) ? sought : undefined);
  const isProved = holders.some((text) => text.includes(sought)) && holders.some(isMissed);
  const findsTooMuch = (text: string): boolean => (find(text, sought, false) ?? plain) !== plain;
  const usesCapture =
    sought.includes('(') &&
    (method === 'match'
      ? !evidence.flow.isCondition(search.call)
      : method !== 'find' && !/^(?:""|'')$/.test(evidence.code.text(args[2] ?? args[0])));
  const hasDot = HAS_PLAIN_DOT.test(sought);
  if (
    !isProved &&
    (usesCapture || !(hasDot || LOOKS_PLAIN.test(sought) || isWordInBrackets(sought)))
  )
    return undefined;
  const { code } = evidence;
  const punctuation = /[[\]^]/.test(special) && code.mentions('%p')[0];
  if (punctuation && evidence.flow.sourcesOf(args[1]).has(punctuation))
    return {
      cause: `In the app, \`%p\` does not match \`${special}\`, so “${shorten(sought)}” is still a pattern.`,
      remedy: 'Use `%W` in its place, or add `, 1, true` to `find` to search for plain text.',
      fix: fixOf('Use `%W`, which matches every special character', code.edit(punctuation, '"%W"')),
    };
  const escaped = sought.replace(isProved ? /(?!^\^)[-$%()*+.?[\]^]/g : /[-%()*+.?[\]]/g, '%$&');
  return {
    // A dot also matches a dot, so it may do no harm.
    severity: hasDot && !isProved && !holders.some(findsTooMuch) ? 'note' : 'warning',
    cause: `In a pattern, \`${special}\` has a special meaning. So this does not search for exactly “${shorten(sought)}”.`,
    remedy: `Put \`%\` before each special character: \`${shorten(luaString(escaped))}\`.${method === 'find' ? ' Or add `, 1, true` to search for plain text.' : ''}`,
    fix: fixOf(
      AS_WRITTEN,
      (isProved || !/[*]|%[^ ]/.test(sought)) && literal && code.edit(literal, luaString(escaped)),
    ),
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
      ? 'In a pattern a dot means any character, not only a dot.'
      : 'In a pattern, parentheses have a special meaning. They do not match the parentheses of a priority.',
    remedy: `Put \`%\` in front: \`${meant}\`.`,
    fix: fixOf(AS_WRITTEN, literal && code.edit(literal, meant)),
  };
}

export function matchesAll(
  { code, flow }: Evidence,
  { sought, call, method, literal }: Search,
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
    cause: `The pattern “${shorten(sought)}” also matches empty text, so it is found in every task.`,
    fix: fixOf(
      AS_WRITTEN,
      sought.length === 1 && literal && code.edit(literal, luaString(`%${sought}`)),
    ),
    remedy:
      '`?`, `*` and `-` make the character before them optional. For the sign itself, put `%` in front. For “one or more”, use `+`.',
  };
}

import { shorten } from '../../../shorten.ts';
import { luaString } from '../../../lua/literals.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { finder, searchesIn, tasksToTry, textOf, type Search } from '../../text-searches.ts';

type Told = Pick<Finding, 'cause' | 'remedy' | 'fix'>;

/** Each is matched against the pattern with its escapes and sets blanked. */
const HABITS: [sign: RegExp, cause: string, remedy: string][] = [
  [
    /[\w)$]\s?\|\s?[\w(^@+]/,
    'Lua’s patterns have no `|` for “or”.',
    'Search twice, and join the searches with `or`.',
  ],
  [
    /[\w.)]\{\d+(?:,\d*)?\}/,
    'Lua’s patterns have no `{2}` for a count.',
    'Write the item out, as in `%d%d`.',
  ],
  [
    /[\b]/,
    '`\\b` is a backspace in Lua, not the edge of a word.',
    'Put a space at both ends of the text, and look for the word between spaces.',
  ],
  [
    /\\[dswDSWb.+(]/,
    'Lua’s patterns use `%` where regular expressions use a backslash.',
    'Write `%d` for a digit, `%s` for a space and `%.` for a dot.',
  ],
  [/\(\?/, 'Lua’s patterns have no `(?…)`.', 'To ignore case, search in `t:lower()`.'],
  [
    /[^(]\)[?*+]/,
    'In Lua, `?`, `*` and `+` repeat one character, never a group in brackets.',
    'Search once for each form, and join the searches with `or`.',
  ],
  [
    /[\w.][*+]\?/,
    'Lua’s patterns have no `*?` or `+?`.',
    'For “as few as possible”, write `-`, as in `.-`.',
  ],
  [
    /^\/.*\w.*\/[gimu]*$/,
    'Lua puts no slashes round a pattern, so they are looked for too.',
    'Leave them out. To ignore case, search in `t:lower()`.',
  ],
  [
    /^\*[\w@.]|^[@+]\*$|^[@+]?[a-z]{2,}[-:]?\*[a-z]{2,}/i,
    'In Lua `*` repeats the character before it. It does not stand for “anything”.',
    'Write `.*`, or at either end just leave it out.',
  ],
];

/** Patterns that are far more likely to be words than patterns. */
const LOOKS_PLAIN =
  /^[\w @+:]*[a-z\d]-[a-z\d][\w @+:-]*$|^\^?[ ]?\([A-Z]\) ?$|^\(\w[\w ]*\) ?$|\d% \w|^\[[a-z]{4,}\]$/i;

const blanked = (pattern: string): string => pattern.replace(/\[\^?\]?(?:%.|[^\]])*\]|%./gs, '_');

function asPlainText(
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
function asSign(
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

function matchesAll(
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

function ofReplacement(
  { code, flow }: Evidence,
  { method, args, sought }: Search,
): (Told & { at: Search['call'] }) | undefined {
  const at = method === 'gsub' && args[2] ? flow.variables.resolved(args[2]) : undefined;
  const written =
    at &&
    /\$\{?([0-9])\}?(?![\d.])|\\([1-9])(?!\d)/.exec(
      code.string(at) === undefined ? '' : code.text(at),
    );
  if (!at || !written || !(blanked(sought).includes('(') || written[1] === '0')) return undefined;
  return {
    at,
    cause: `In Lua a capture is \`%${written[1] ?? written[2]}\`, not \`${written[0]}\`.`,
    remedy: 'Write a percent sign.',
    fix: code.replace(at, code.text(at).replace(/\$\{(\d)\}|[$\\](\d)/g, '%$1$2')),
  };
}

export const patternHabit: Rule = {
  id: 'pattern-habit',
  lesson: 'learn/patterns/#special-characters',
  doubtsTheWish: true,
  *check(evidence) {
    const { code } = evidence;
    const find = finder(evidence);
    for (const search of searchesIn(evidence)) {
      const { sought, subject, literal, call, isPlain } = search;
      const covers = code.place(call);
      const replacement = ofReplacement(evidence, search);
      if (replacement)
        yield {
          ...replacement,
          effect: 'On the phone it is put in as it stands.',
          places: [code.place(replacement.at)],
        };
      const isAbsent = (): boolean =>
        !tasksToTry(evidence, sought).some(({ source }) => source.includes(sought));
      if (
        isPlain &&
        /%[-+.()ds]|\.\*|^\^\S/.test(sought) &&
        evidence.flow.dependsOnTask(search.args[0]) &&
        isAbsent()
      )
        yield {
          cause: `With \`true\` at the end, \`find\` looks for “${shorten(sought)}” letter for letter. It is no pattern then.`,
          effect: 'On the phone it is not found.',
          remedy: 'Leave out the pattern’s signs, or the `1, true`.',
          places: [code.place(literal ?? call)],
          covers,
        };
      if (
        isPlain ||
        (search.method === 'find' && search.args[2]?.type === 'BooleanLiteral') ||
        !evidence.flow.dependsOnTask(search.args[0])
      )
        continue;

      const [, cause, remedy] = HABITS.find(([sign]) => sign.test(blanked(sought))) ?? [];
      // A task may really hold a `|` or a slash.
      const matches = (): boolean =>
        tasksToTry(evidence, sought).some((task) =>
          find((subject && textOf(subject, task)) ?? '', sought, false),
        );
      const told =
        cause && remedy && !matches()
          ? { cause, remedy }
          : (asSign(evidence, search) ??
            asPlainText(evidence, search, find) ??
            matchesAll(evidence, search, find));
      if (told)
        yield {
          ...told,
          effect: 'On the phone it misses what you mean, or finds something else.',
          places: [code.place(literal ?? call)],
          covers,
        };
    }
  },
};

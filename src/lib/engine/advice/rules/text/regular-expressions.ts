/** What regular expressions have and Lua's patterns lack. */
import { luaString } from '../../../lua/literals.ts';
import { isEquality } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, operand, replaced } from '../../edits.ts';
import type { Evidence } from '../../rule.ts';
import { inCase, type Search } from '../../text-searches.ts';

/** Each is matched against the pattern with its escapes and sets blanked. */
export const HABITS: [sign: RegExp, cause: string, remedy: string][] = [
  [
    /[\w)$]\s?\|\s?[\w(^@+]/,
    'Lua’s patterns have no `|` for “or”.',
    'Search twice, and join the searches with `or`.',
  ],
  [
    /[\w.)]\{\d+(?:,\d*)?\}/,
    'Lua’s patterns have no `{2}` for a count.',
    'Repeat it yourself, as in `%d%d`.',
  ],
  [
    /[\b]/,
    'In Lua, `\\b` does not mean the start or end of a word.',
    'Put a space at both ends of the text, and look for the word between spaces.',
  ],
  [
    /\\[dswDSWb.+(]/,
    'Lua’s patterns use `%` where regular expressions use a backslash.',
    'Write `%d` for a digit, `%s` for a space and `%.` for a dot.',
  ],
  [/\(\?/, 'Lua’s patterns have no `(?…)`.', 'To ignore capitals, search in `t:lower()`.'],
  [
    /[^(]\)[?*+]/,
    'In Lua, `?`, `*` and `+` repeat one character, never a group in parentheses.',
    'Search once for each form, and join the searches with `or`.',
  ],
  [
    /[\w.][*+]\?/,
    'Lua’s patterns have no `*?` or `+?`.',
    'For “as few as possible”, write `-`, as in `.-`.',
  ],
  [
    /^\/.*\w.*\/[gimu]*$/,
    'A pattern in Lua has no `/` around it. So Lua searches for the `/` too.',
    'Remove both `/`. To ignore capitals, search in `t:lower()`.',
  ],
  [
    /^\*[\w@.]|^[@+]\*$|^[@+]?[a-z]{2,}[-:]?\*[a-z]{2,}/i,
    'In Lua, `*` repeats the character before it. It does not mean “any text”.',
    'Write `.*` for “any text”. At the start or the end, you can remove the `*`.',
  ],
];

export const blanked = (pattern: string): string =>
  pattern.replace(/\[\^?\]?(?:%.|[^\]])*\]|%./gs, '_');

const MOST_PATTERNS = 12;

/** A regular expression in Lua's signs, but for its groups and `|`. */
const inLuaSigns = (expression: string): string =>
  expression
    .replace(/\(\?:/g, '(')
    .replace(/\\b|[\b]/g, '%W')
    .replace(/\\(.)/g, '%$1')
    .replace(/%.|\[[^\]]*\]|-/g, (item) => (item === '-' ? '%-' : item))
    .replace(/^\*|(?<=[a-z]{2}|[@+:-])\*/gi, (_, at: number, all: string) =>
      at > 0 && at < all.length - 1 ? '.*' : '',
    )
    .replace(/^\.(?=\w+$)/, '%.')
    .replace(/(?<!%)\*\?/g, '-')
    .replace(
      /(%.|\[[^\]]*\]|[^)])\{(\d\d?)(,?)(\d?\d?)\}/g,
      (_, item: string, least: string, comma: string, most: string) =>
        item.repeat(Number(least)) +
        (most ? `${item}?`.repeat(Math.max(0, Number(most) - Number(least))) : comma && `${item}*`),
    );

/** One pattern for each way to take the groups and `|`. With `captures`, a group keeps its brackets. */
function alternativesOf(expression: string, captures: boolean): string[] | undefined {
  const done: string[] = [];
  const waiting = [expression];
  for (const pattern of waiting) {
    if (waiting.length > 4 * MOST_PATTERNS) return undefined;
    const signs = pattern.replace(/%.|\[[^\]]*\]/gs, (item) => '_'.repeat(item.length));
    const group = /\([^()]*\)\?|\([^()]*\|[^()]*\)/.exec(signs);
    const isOptional = !!group?.[0].endsWith('?');
    const [from, to] = group
      ? [group.index + 1, group.index + group[0].lastIndexOf(')')]
      : [0, pattern.length];
    let at = from;
    const choices = signs
      .slice(from, to)
      .split('|')
      .map(({ length }) => pattern.slice(at, (at += length + 1) - 1));
    if (!group) done.push(...choices);
    else
      for (const choice of isOptional ? [...choices, ''] : choices)
        waiting.push(
          pattern.slice(0, group.index) +
            (captures && !isOptional ? `(${choice})` : choice) +
            pattern.slice(group.index + group[0].length),
        );
  }
  return done.length > MOST_PATTERNS ? undefined : [...new Set(done)];
}

/** Rewrites a search that was written as a regular expression. */
export function asLuaSearch(
  { code, flow }: Evidence,
  { sought, literal, call, method, args }: Search,
): Fix | undefined {
  const [, slashed, flags = ''] = /^\/(.*)\/([gimu]*)$/.exec(sought) ?? [];
  const ignoresCase = flags.includes('i') || sought.startsWith('(?i)');
  const hasEdges = /\\b|[\b]/.test(sought);
  const isTest = flow.isCondition(call) || isEquality(call.parent);
  const written = inLuaSigns((slashed ?? sought).replace('(?i)', ''));
  const patterns = alternativesOf(ignoresCase ? inCase(written, 'lower') : written, !isTest);
  const label = 'Write it as a Lua pattern';
  if (!patterns || !literal) return undefined;
  if (patterns.length === 1 && !ignoresCase && !hasEdges)
    return fixOf(label, code.edit(literal, luaString(patterns[0])));

  // The search itself changes, so it must have this one pattern, and its result must not be the text.
  if (
    method.startsWith('g') ||
    args.length > 2 ||
    flow.variables.resolved(args[1]) !== literal ||
    (!isTest && (ignoresCase || hasEdges))
  )
    return undefined;
  const text = operand(code, args[0]) + (ignoresCase ? ':lower()' : '');
  const searches = patterns.map(
    (pattern) => `${hasEdges ? `(" " .. ${text} .. " ")` : text}:${method}(${luaString(pattern)})`,
  );
  return searches.length === 1
    ? fixOf(label, code.edit(call, searches[0]))
    : fixOf(
        'Search for each one, joined with `or`',
        replaced(code, call, searches.join(' or '), 'or'),
      );
}

/** What regular expressions have and Lua's patterns lack. */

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

export const blanked = (pattern: string): string =>
  pattern.replace(/\[\^?\]?(?:%.|[^\]])*\]|%./gs, '_');

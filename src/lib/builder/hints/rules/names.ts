/** Lists and tags. */
import { written } from '../own-tasks.ts';
import { rules, type Found } from '../rewrite.ts';
import { token, type Token } from '../token.ts';

export function nameFor(
  { kind, value, text }: Token,
  { own, choose }: Found,
  sign?: string,
): string {
  const names = own.named(kind === 'name' ? value : text);
  const fitting = names.filter((name) => name[0] === sign);
  const meant = (fitting.length > 0 ? fitting : names).map(written);
  if (meant.length === 0) return written(`${sign}${text}`);
  // `+work.reports` belongs to `+work`.
  const [name] = names;
  if (meant.length === 1 && own.names.some((one) => one !== name && one.startsWith(name)))
    return choose(meant[0], `${meant[0]}*`);
  return meant.length > 1 ? choose(...meant.slice(0, 2), meant.join(' or ')) : meant[0];
}

export const NAMES = rules(
  // "context!=home"
  [
    '(?<!name) set colon? (?:sign|not) colon? (?=name|word) | set colon? sign (?=term)',
    ({ tokens, the }) =>
      the('sign') === '='
        ? [tokens[0], token('colon')]
        : [token('bang'), tokens[0], token('colon')],
  ],
  // "project:garden"
  [
    'set colon .',
    (found) =>
      found.tokens[2].kind === 'term' && /^[@+]/.test(found.tokens[2].value)
        ? found.tokens.slice(2)
        : nameFor(found.tokens[2], found, found.the('set')),
  ],
  // "the garden project"
  [
    'name set | set has? name',
    (found) =>
      nameFor(found.tokens.find(({ kind }) => kind === 'name') as Token, found, found.the('set')),
  ],
  // The same, for a name that no task has.
  [
    '(?<!has|not|none|yes) (?:word set | set has? word)',
    (found) =>
      nameFor(found.tokens.find(({ kind }) => kind === 'word') as Token, found, found.the('set')),
  ],
  // "tagged +garden"
  [
    '(?:set|plus) term | term set',
    ({ tokens, the }) =>
      /^[@+]./.test(the('term') ?? '') && the('set')
        ? tokens.filter(({ kind }) => kind === 'term')
        : undefined,
  ],
  ['name', (found) => nameFor(found.tokens[0], found)],
  // "without a project"
  [
    '(?<=has|not|none|yes|within|bang|(?:not|none|has) .(?:or|and)) set | set (?=colon)',
    ({ the }) => the('set'),
  ],
);

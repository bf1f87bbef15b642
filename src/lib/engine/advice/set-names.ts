/** Why a list or tag name that the script spells out matches no task in the whole file. */
import type { Node } from '../lua/tree.ts';
import type { Lookup } from './lookup.ts';
import type { Evidence, Finding } from './rule.ts';

export type SetName = 'lists' | 'tags';
export const SETS = {
  lists: { noun: 'list', sign: '@', other: 'tags' },
  tags: { noun: 'tag', sign: '+', other: 'lists' },
} as const;

export interface UnmatchedName {
  kind: 'kept-sign' | 'wrong-set' | 'wrong-case' | 'unused';
  set: SetName;
  key: string;
  /** The name that the file does have. */
  meant: string | undefined;
  node: Node | undefined;
  /** The parts that every such finding shares. */
  finding: Pick<Finding, 'effect' | 'places' | 'lines' | 'explains'>;
}

function classify(
  { vocabulary, seen }: Evidence,
  set: SetName,
  key: string,
): Pick<UnmatchedName, 'kind' | 'meant'> | undefined {
  const { sign, other } = SETS[set];
  const bare = key.replace(/^[@+]/, '');
  const alike = (name: string): boolean => name.toLowerCase() === bare.trim().toLowerCase();
  // A script that tries both spellings, or both sets, knows what it is doing.
  const alsoTries = (subject: SetName, name: string): boolean =>
    seen.lookups.some((lookup) => lookup.subject === subject && lookup.key === name);

  const here = vocabulary[set].has(bare) ? bare : [...vocabulary[set]].find(alike);
  const there = vocabulary[other].has(bare) ? bare : undefined;
  if (here !== undefined && !(there && key[0] === SETS[other].sign)) {
    return alsoTries(set, here)
      ? undefined
      : { kind: bare === key ? 'wrong-case' : 'kept-sign', meant: here };
  }
  if (there) return alsoTries(other, there) ? undefined : { kind: 'wrong-set', meant: there };
  return { kind: key[0] === sign ? 'kept-sign' : 'unused', meant: undefined };
}

const remembered = new WeakMap<Evidence, UnmatchedName[]>();

function unmatched(evidence: Evidence, lookup: Lookup & { key: string }): UnmatchedName[] {
  const { code, vocabulary } = evidence;
  const { key, site, lines } = lookup;
  const set = lookup.subject as SetName;
  const verdict =
    vocabulary[set].has(key) || code.mentions(key).length === 0
      ? undefined
      : classify(evidence, set, key);
  if (!verdict) return [];
  const node = code.lookup(site, key);
  const effect = 'On the phone this finds no task in this file.';
  return [
    {
      ...verdict,
      set,
      key,
      node,
      finding: { effect, places: [code.place(node ?? site)], lines, explains: lookup },
    },
  ];
}

export function unmatchedNames(evidence: Evidence, kind: UnmatchedName['kind']): UnmatchedName[] {
  const all =
    remembered.get(evidence) ??
    evidence.seen.misses('lists', 'tags').flatMap((lookup) => unmatched(evidence, lookup));
  remembered.set(evidence, all);
  return all.filter((name) => name.kind === kind);
}

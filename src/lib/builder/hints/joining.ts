/** Joins the terms of a wish. People use "and", "or" and "not" more freely than a query does. */
import { termsOf, tidy, type Condition, type Group } from '../condition.ts';
import { readQuery } from '../query/read-query.ts';
import { simplified, subjectOf } from './simplify.ts';
import type { Context, Token } from './token.ts';

interface Item {
  condition: Condition;
  /** The word before it: `and`, `or`, `comma`, or none. */
  link?: Token;
  negation?: Token;
  hasSign?: boolean;
}

const group = (kind: Group['kind'], of: Condition[]): Group => ({ kind, of });

function itemsOf(tokens: Token[], context: Context, isEnglish: boolean): Item[] {
  const items: Item[] = [];
  let pending: Omit<Item, 'condition'> = {};
  for (let next = tokens.shift(); next && next.kind !== 'close'; next = tokens.shift()) {
    if (next.kind === 'term' || next.kind === 'open') {
      const condition =
        next.kind === 'open' ? joined(tokens, context, isEnglish) : readQuery(next.value).condition;
      if (!condition) context.unknown.push(next);
      else if (condition.of.length > 0)
        items.push({ ...pending, condition, hasSign: /^[@+]/.test(next.text) });
      pending = {};
    } else if (!/^(?:and|or|comma)$/.test(next.kind))
      pending.negation = pending.negation ? undefined : next;
    else if (pending.link?.kind !== 'or') pending.link = next;
  }
  // "… should not be shown"
  const { link, negation } = pending;
  if (!isEnglish || link || !negation || negation.kind === 'bang' || !items[0] || items[0].negation)
    return items;
  return [{ ...items[0], negation: { ...negation, kind: 'hide' } }, ...items.slice(1)];
}

/** Whether "a and b", or "a, b", is a choice between two things of one kind. */
function isChoice(left: Item, right: Item, { choose }: Context, isEnglish: boolean): boolean {
  const { link } = right;
  if (!link || right.negation) return false;
  const subject = subjectOf(right.condition);
  if (subject !== subjectOf(left.condition)) return false;
  if (link.kind === 'comma') return true;
  if (!isEnglish || !/name|text/.test(subject) || left.link?.value === 'both') return false;
  // Someone who writes `@home and @phone` knows what "and" does.
  const [a, b] = [left, right].map(({ condition }) => termsOf(condition)[0]);
  const isLikely =
    a.kind === 'name' &&
    b.kind === 'name' &&
    a.set === b.set &&
    link.text === 'and' &&
    !right.hasSign;
  return choose(isLikely, !isLikely);
}

/** "Work tasks due today and home tasks due tomorrow" are two wishes. So are "errands and anything overdue". */
function startsAnotherWish(items: Item[], at: number, { choose }: Context): boolean {
  const { link, negation } = items[at];
  if (!link || link.kind === 'or' || link.value === 'both' || negation) return false;
  const subjects = items.map(({ condition }) => subjectOf(condition));
  const isAlike = subjects[at] === subjects[at - 1];
  const isParallel =
    !isAlike &&
    items[at + 1] &&
    !items[at + 1].link &&
    subjects.slice(0, at).includes(subjects[at]);
  const isLikely = link.value === 'wide' || !!isParallel;
  const isPossible =
    link.text === 'and' && !isAlike && !items[at].hasSign && !items[at - 1].negation;
  return (isLikely || isPossible) && choose(isLikely, !isLikely);
}

export function joined(tokens: Token[], context: Context, isEnglish: boolean): Group {
  const { choose } = context;
  const items = itemsOf(tokens, context, isEnglish);
  // Each side is a part between two wide `or`s. Each chain in it is a run of near ones.
  const sides: Item[][][] = [[]];
  items.forEach((item, at) => {
    const side = sides[sides.length - 1];
    const chain = side.at(-1);
    const left = items[at - 1];
    if (!chain) return side.push([item]);
    const negation = chain[0].negation?.kind;
    if (item.link?.kind === 'or') {
      const isAlike = subjectOf(left.condition) === subjectOf(item.condition);
      const isNear = isAlike || side.length < 2 || at === items.length - 1 || !!items[at + 1].link;
      return isEnglish && choose(isNear, !isNear) ? chain.push(item) : sides.push([[item]]);
    }
    if (isEnglish && !negation && startsAnotherWish(items, at, context))
      return sides.push([[item]]);
    const isAlsoLeftOut =
      (negation === 'hide' || negation === 'except') &&
      item.link &&
      !item.negation &&
      choose(true, false);
    return isAlsoLeftOut || isChoice(left, item, context, isEnglish)
      ? chain.push(item)
      : side.push([item]);
  });

  const alone = ({ condition, negation }: Item): Condition => {
    if (!negation) return condition;
    const [term] = termsOf(condition);
    // "not due this week" may be about the tasks that have a due date.
    const dated: Condition[] =
      term.kind === 'date' && negation.kind === 'not' && choose(false, true)
        ? [{ kind: 'has', key: term.key }]
        : [];
    return group('all', [...dated, group('none', [condition])]);
  };
  const chained = (chain: Item[]): Condition => {
    const [{ negation }, ...others] = chain;
    const conditions = chain.map(({ condition }) => condition);
    const isShared =
      negation &&
      negation.kind !== 'bang' &&
      others.length > 0 &&
      others.every((one) => !one.negation);
    // "not at work or at home" leaves out both. "Missing a list or a tag" may mean either.
    const reach = isShared ? choose('both', 'first', 'either') : 'first';
    if (reach === 'first') return group('any', chain.map(alone));
    return group('none', reach === 'both' ? conditions : [group('all', conditions)]);
  };
  const sideOf = (chains: Item[][]): Condition => {
    // "hide work tasks due tomorrow" leaves out the tasks that are both.
    const at = chains.findIndex(
      ([{ negation }]) => negation?.kind === 'hide' || negation?.kind === 'except',
    );
    const after = chains.slice(at + 1);
    const isHide = chains[at]?.[0].negation?.kind === 'hide';
    if (
      at < 0 ||
      after.length === 0 ||
      after.some(([{ link, negation }]) => link ?? negation) ||
      !choose(isHide, !isHide)
    )
      return group('all', chains.map(chained));
    const leftOut = [
      group(
        'any',
        chains[at].map(({ condition }) => condition),
      ),
      ...after.map(chained),
    ];
    return group('all', [
      ...chains.slice(0, at).map(chained),
      group('none', [group('all', leftOut)]),
    ]);
  };
  return tidy(simplified(group('any', sides.map(sideOf))));
}

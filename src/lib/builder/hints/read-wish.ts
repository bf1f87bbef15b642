/** From loose text to conditions: plain English, or the spelling of another tool. */
import type { Group } from '../condition.ts';
import { joined } from './joining.ts';
import { piecesOf } from './pieces.ts';
import { rewrite } from './rewrite.ts';
import { DATES } from './rules/dates.ts';
import { DAYS } from './rules/days.ts';
import { EXTENSIONS } from './rules/extensions.ts';
import { NAMES } from './rules/names.ts';
import { ORDERS } from './rules/orders.ts';
import { PRIORITIES } from './rules/priorities.ts';
import { SINGLE_WORDS, YES_OR_NO } from './rules/single-words.ts';
import { TIDYING } from './rules/tidying.ts';
import { VIEW_KEYS } from './rules/view-keys.ts';
import type { Context, Token } from './token.ts';
import { classified } from './words.ts';

const TERMS = [...DAYS, ...DATES, ...PRIORITIES, ...EXTENSIONS, ...NAMES, ...SINGLE_WORDS];

const STARTS_A_DATE =
  /^(?:day|short|month|part|quarter|number|unit|which|within|order|size|sign|colon|by|from|between|edge|period|recent|older)$/;

/** In "finished at home last week", the week belongs to "finished". So it does in "last week's finished tasks". */
function withFields(tokens: Token[]): Token[] {
  const isLeftOut = (at: number): boolean =>
    /^(?:not|hide|except|bang)$/.test(
      tokens
        .slice(0, at)
        .filter(({ kind }) => kind !== 'has')
        .at(-1)?.kind ?? '',
    );
  const hasDate = (at: number): boolean => STARTS_A_DATE.test(tokens[at + 1]?.kind ?? '');
  let field = tokens.find(
    ({ kind }, at) => kind === 'field' && !hasDate(at) && !isLeftOut(at),
  )?.value;
  return tokens.map((one, at) => {
    if (one.kind === 'late') field ??= 'due';
    if (one.kind !== 'field') return { ...one, field };
    // "not done this week" is about what is open.
    if (one.value === 'finished' && tokens[at - 1]?.kind === 'not' && !/date/.test(one.text))
      return { kind: 'term', value: 'done', text: one.text };
    if (hasDate(at) || !isLeftOut(at)) field = one.value;
    return { ...one, field };
  });
}

export const tokensOf = (text: string, context: Context): Token[] =>
  classified(piecesOf(text, context), context);

/** Without `isEnglish`, terms are joined as in a query. */
export function readWish(text: string, context: Context, isEnglish: boolean): Group {
  const tidied = rewrite(tokensOf(text, context), TIDYING, context);
  const words = rewrite(withFields(tidied), [...ORDERS, ...VIEW_KEYS, ...YES_OR_NO], context);
  // The fields that named headings or an order are gone now.
  const terms = rewrite(withFields(words), TERMS, context);
  // "show everything"
  if (terms.length === 0 && /\b(?:all|everything)\b/i.test(text) && context.choose(false, true))
    context.rest.alsoDone = true;
  let depth = 0;
  const balanced = terms.filter(({ kind }) =>
    kind === 'open' ? ++depth : kind !== 'close' || (depth > 0 && depth--),
  );
  return joined(balanced, context, isEnglish);
}

/** Headings, order and limit. */
import { isOwnOrder } from '../../view.ts';
import { rewrite, rules, type Found } from '../rewrite.ts';
import { token, type Token } from '../token.ts';
import { groupBy, sortBy, subjectIn } from './subjects.ts';

function limit({ rest, the }: Found): Token[] {
  rest.limit = { ...rest.limit, first: Number(the('number')) };
  return [];
}

function onePer({ rest, the }: Found): void {
  rest.limit = { ...rest.limit, onePer: the('set') === '@' ? 'list' : 'tag' };
}

const NO_UNIT = '(?!unit|minutes|month|to|dots|plus)';
const TURN = '(?:comma? open? (?:direction|extreme first|level first) close?)?';
const STEPS = rules([`direction? SUBJECT field? ${TURN}`, sortBy]);

export const ORDERS = rules(
  // "top two priorities"
  ['first number priority', ({ the }) => `(A-${String.fromCharCode(64 + Number(the('number')))})`],
  // "no due date first"
  [
    '(?:has|comma)? not field (?:first|which) (?=$|comma|and)',
    ({ the, rest }) => {
      if (the('first')) rest.order = [{ by: 'undated' }];
      return (the('first') ?? the('which') === 'last') ? [] : undefined;
    },
  ],
  // "work first"
  [
    'name first (?!number)',
    ({ the, own, rest }) => {
      const [name] = own.named(the('name') as string);
      if (the('first') !== 'first' || rest.order?.some(isOwnOrder)) return undefined;
      rest.order = [{ by: name[0] === '@' ? 'lists' : 'tags', names: [name.slice(1)] }];
      return [];
    },
  ],
  // "by age"
  ['(?<=by|sort) ago', () => token('field', 'created')],
  // "one task per project"
  [
    '(?:number|first|which) (?:number|term|name)? (?:within|from)? by set',
    (found) => {
      if (found.the('by') !== 'each' || (found.the('number') ?? '1') !== '1') return undefined;
      onePer(found);
      return found.tokens.filter(({ kind }) => kind === 'name' || kind === 'term');
    },
  ],
  // "the most important task in each project"
  [
    '(?:level priority?|extreme field?) within? by set',
    (found) => {
      if (found.the('by') !== 'each') return undefined;
      onePer(found);
      return sortBy({ ...found, tokens: found.tokens.slice(0, -1) });
    },
  ],
  // "grouped by list", "month headings"
  [
    '(?:has|size)? group+ (?:colon|by|within)* SUBJECT field? group? | has? (?<!which|number) SUBJECT group (?!by)',
    groupBy,
  ],
  // "sort by priority, then due date"
  [
    `direction? sort (?:colon|by|within)* direction? SUBJECT field? ${TURN} (?:(?:comma|and)+ by? SUBJECT (?!IS (?:OP|day|which|letter|number|name|word)) ${TURN})*`,
    (found) => {
      rewrite(
        found.tokens.filter(({ kind }) => kind !== 'sort' && kind !== 'by'),
        STEPS,
        found,
      );
      return [];
    },
  ],
  // "in due date order", "desc:due"
  ['within? direction? SUBJECT sort | direction colon SUBJECT', sortBy],
  // "by project" may mean headings or an order.
  [
    `by SUBJECT field? (?!IS (?:OP|day|which|letter|number)) ${TURN}`,
    (found) => {
      const { kind, value } = subjectIn(found);
      const prefersHeadings = kind !== 'field' && kind !== 'extreme' && value !== 'pri';
      const isHeadings =
        found.the('by') === 'each' || found.choose(prefersHeadings, !prefersHeadings);
      return (isHeadings && groupBy(found)) || sortBy(found);
    },
  ],
  // "top priority"
  ['first (?=priority)', ({ the }) => (the('first') === 'top' ? token('level', '(A)') : undefined)],
  // "overdue first"
  [
    'has? (?:level priority?|priority|late|(?<!extreme) field) first (?!number)',
    (found) => sortBy(found.the('late') ? { ...found, tokens: [token('field', 'due')] } : found),
  ],
  // "5 newest"
  [`(?:first|which)? number ${NO_UNIT} (?=extreme|level) | (?<=extreme) number ${NO_UNIT}`, limit],
  // "the next deadlines", "the last 3 completed"
  [
    'which number? field (?=$|comma|and|name)',
    (found) => {
      const { the } = found;
      const isLast = the('which') === 'last';
      if (!isLast && the('which') !== 'next') return undefined;
      sortBy({ ...found, the: (kind) => (kind === 'direction' && isLast ? 'down' : the(kind)) });
      if (the('number')) limit(found);
      return isLast ? `${the('field')}:` : `${the('field')} >= today`;
    },
  ],
  // "top 3", "limit:5"
  [
    `(?:first|which) colon? number ${NO_UNIT} | ^ size? number ${NO_UNIT} (?!OP|key)`,
    (found) => {
      if (found.the('size')?.[0] === '>') return undefined;
      if (found.the('first') === 'top' && !found.rest.order) sortBy(found);
      if (found.the('which') === 'next' && !found.rest.order)
        sortBy({ ...found, tokens: [token('field', 'due')] });
      return limit(found);
    },
  ],
  // "oldest first"
  [
    'extreme field? first?',
    (found) => {
      sortBy(found);
      const key = subjectIn(found).value.replace('-', '');
      // Reversed, the tasks without that date would come first.
      const needsDate =
        found.the('field') === 'finished' || (found.rest.limit && /^(?:created|due)$/.test(key));
      return needsDate ? `${key}:` : [];
    },
  ],
  // "the 3 most important"
  [
    '(?<=^|comma) level (?=$)',
    (found) => (found.rest.limit && !found.rest.order ? sortBy(found) : undefined),
  ],
);

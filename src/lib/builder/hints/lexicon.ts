/**
 * The words of a wish, by kind and meaning. Commas separate phrases, and ` / ` separates the
 * meanings of one, the likeliest first. A final `s` needs no entry.
 */

import { stem } from './spelling.ts';

/** Each word of `words`, as its own meaning. */
const themselves = (words: string): Record<string, string> =>
  Object.fromEntries(words.split(' ').map((word) => [word, word]));

export const repeating = (amount: string): string => `rec:${amount} or rec:+${amount}`;

const MONTHS =
  'january february march april may june july august september october november december';

export const LEXICON = {
  field: {
    due: 'due, deadline, expire, expiring, expiry, expiration, time limit, date limit, coming due',
    'due / t': 'scheduled, planned',
    t: 't, threshold, thresh, thr, start, starting, started, begin, beginning, defer, wait, become available, become active, become actionable, show up',
    created:
      'created, create, creation, createdate, added, add, logged, captured, jotted down, entered, entry, made, wrote, written',
    finished:
      'finished, finish, completed, complete, completion, done, x, closed, close, end, ticked, ticked off, tick off, checked, checked off, check off, crossed off, accomplished, accomplish, achieved, i did, did i do, did i get done, i got done, knocked off, wrapped up, archived, archive, history',
  },
  date: { due: 'date, dated' },
  priority: { pri: 'priority, priorities, pri, prio, prioritised, prioritized, importance' },
  set: {
    '@': 'list, context, category, categories, ctx',
    '+': 'tag, tagged, project, proj, pro',
    '+ / @': 'label, labelled, labeled',
  },
  level: {
    '(A) / (A-B) / (A-C)': 'high, hi',
    '(A) / (A-B)': 'highest, critical, most important',
    '(A)': 'first priority',
    '(B)': 'second priority',
    '(C)': 'third priority',
    '(B) / (B-C)': 'medium, middle, normal',
    'pri >= C / pri >= D / not (A-B)': 'low, lowest, least important',
  },
  late: {
    overdue:
      'overdue, over due, od, past due, late, expired, expire already, already expire, missed, behind, past their, past its, past the due, past deadline, past the deadline, slipped, should have done, should have been done, should have finished',
  },
  term: {
    'not done':
      'open, incomplete, unfinished, uncompleted, undone, pending, outstanding, remaining',
    'not future':
      'available, actionable, ready, active, relevant, can start, can i start, startable, doable',
    'not future / due <= today / due = today': 'can do today, can i do today, available today',
    future: 'deferred, snoozed, postponed, tickler, unstarted, put off, hidden until later',
    'due > today / not due <= today': 'not due yet, not yet due, arent due yet, isnt due yet',
    recurring:
      'recurring, recur, recurrent, recurrence, rec, repeat, repeating, repeated, reoccurring, routine, habit, regular, periodic, come back',
    'not recurring': 'one off, one time, once only',
    ...Object.fromEntries(
      ['daily', 'weekly', 'monthly', 'yearly'].map((word) => [repeating(`1${word[0]}`), word]),
    ),
    hidden: 'hidden',
    '(A) / (A-B) / pri': 'important, starred, flagged',
    '(A) / (A) or due <= today / due <= 3d': 'urgent, asap, pressing',
    'not (A-B) / not pri': 'unimportant',
    'not pri': 'unprioritised, unprioritized',
    'not due:': 'undated, unscheduled, dateless',
    'not +': 'untagged, unlabelled, unlabeled',
    'not @ and not + / not @ / not +':
      'inbox, uncategorised, uncategorized, unsorted, unfiled, unprocessed',
    'created < -1m / created < -3m': 'stale, forgotten, neglected, ancient',
    '"http"': 'link, url',
    '(A)': 'p1',
    '(B)': 'p2',
    '(C)': 'p3',
    '(D) / not pri': 'p4',
  },
  day: {
    today:
      'today, my day, tonight, this morning, this afternoon, this evening, eod, end of the day, end of day',
    tomorrow: 'tomorrow, tmrw, tmr, tomorrow morning',
    yesterday: 'yesterday, last night',
    '2d': 'day after tomorrow, day after',
    '-2d': 'day before yesterday',
    weekend: 'weekend',
    'this week': 'eow, eoww, sow',
    'this month': 'eom, som, month end',
    'this year': 'eoy, soy, year end',
    ...themselves('monday tuesday wednesday thursday friday saturday sunday'),
  },
  /** Dates only after a field or a comparison, since they are also names and words. */
  short: {
    today: 'tod',
    tomorrow: 'tom',
    yesterday: 'yest',
    tue: 'tue',
    thu: 'thu, thur',
    ...themselves('mon wed fri sat sun'),
  },
  now: { 'not future / due <= today': 'now, right now, at the moment' },
  month: Object.fromEntries(
    MONTHS.split(' ').map((name, at) => [
      `${at + 101}`.slice(1),
      `${name}, ${name.slice(0, 3)}${at === 8 ? ', sept' : ''}`,
    ]),
  ),
  /** Days of a month. */
  part: {
    '01..10': 'early',
    '11..20': 'mid',
    '01..07': 'first week',
    '08..14': 'second week',
    '01..15': 'first half',
  },
  /** Months of a year. */
  quarter: { '01..03': 'q1', '04..06': 'q2', '07..09': 'q3', '10..12': 'q4', '': 'this quarter' },
  /** `$` is the date's key. */
  period: {
    '$ <= 7d / $ >= today and $ <= 7d / $ <= 3d': 'soon, shortly, imminent',
    '$ >= today and $ <= 3d / $ >= today and $ <= tomorrow / $ <= 3d':
      'almost due, nearly due, about to be due, almost overdue, nearly overdue, about to expire',
    '$ >= today and $ <= 7d / $ > today / $ >= today': 'upcoming, coming up, approaching',
    '$ > today': 'future',
    '$ <= today': 'passed, gone, reached, arrived',
  },
  recent: {
    '$ >= -7d / $ >= -3d / $ >= -2w': 'recent, recently, lately, new, newly, brand new, just added',
  },
  unit: {
    d: 'day',
    w: 'week, wk',
    m: 'month, mo',
    y: 'year, yr',
    b: 'working day, business day, work day, workday, weekday',
    '2w': 'fortnight',
    '3m': 'quarter',
  },
  minutes: {
    1: 'minute, min',
    60: 'hour, hr',
    90: 'hour and a half',
    30: 'half an hour, half hour',
    15: 'quarter of an hour',
  },
  effort: {
    '<= 15 / <= 30 / <= 10': 'quick, quick win, short, small, easy',
    '>= 60 / > 60 / > 30': 'long, big, large',
  },
  /** What an extension is for. The reader may have any key for it. */
  role: {
    minutes: 'estimate, estimated, time estimate, estimated time, duration, effort, how much time',
    money: 'price, cost, costing, pound, euro, dollar',
    person: 'assigned, assignee, owner, owned, delegated, responsible',
    '-person': 'unassigned, nobody, no one, nobody assigned, no one assigned',
    '-minutes': 'unestimated',
  },
  number: {
    ...Object.fromEntries(
      'one two three four five six seven eight nine ten eleven twelve'
        .split(' ')
        .map((word, at) => [at + 1, word]),
    ),
    1.5: 'one and a half',
    14: 'fourteen',
    15: 'fifteen',
    20: 'twenty',
    30: 'thirty',
    60: 'sixty',
    90: 'ninety',
    '2 / 3': 'couple',
    '3 / 5 / 7': 'few, several',
  },
  which: {
    this: 'this, current',
    next: 'next, coming, following',
    last: 'last, previous',
    past: 'past',
  },
  edge: {
    '<=': 'end of',
    '>=': 'start of, beginning of',
    rest: 'rest of, remainder of, later this',
    early: 'earlier this',
  },
  ending: { '': 'ends, is out, is over, is up' },
  ago: {
    '': 'ago, back',
    created:
      'old, age, aged, sitting, lying around, hanging around, around for, untouched, lingering',
  },
  older: { '<': 'older', '>': 'newer, younger' },
  within: { in: 'in, during', within: 'within, inside' },
  between: { '': 'between' },
  to: { '': 'to' },
  order: {
    '<': 'before, earlier, sooner, prior, lt',
    '<=': 'until, till, til, up to, up to and including, up until, through, thru, on or before, before or on, on or by, le, lte',
    '>': 'after, later, beyond, gt',
    '>=': 'since, on or after, after or on, ge, gte',
  },
  from: { '>=': 'from' },
  size: {
    '<': 'less, fewer, under, below, lower, shorter, smaller, worse, less important',
    '<=': 'at most, max, maximum, at the most',
    '>': 'more, over, above, greater, higher, longer, bigger, larger, better, further, more important, exceeding',
    '>=': 'at least, minimum',
  },
  suffix: { '>=': 'onward, and up, upward', '<=': 'at the latest' },
  equals: { '=': 'equal, equal to, exactly, eq' },
  not: {
    '': 'not, no, non, without, neither, lacking, lack, dont, doesnt, didnt, isnt, arent, havent, hasnt, cant, cannot, wasnt, werent, outside, away from, nothing',
  },
  except: {
    '': 'except, excluding, minus, but not, other than, apart from, besides, unless, everything but, anything but, all but',
  },
  hide: {
    '': 'hide, hiding, be hidden, left out, exclude, remove, ignore, skip, omit, filter out, leave out, get rid of, dont show, do not show, dont want, do not want',
  },
  none: { '': 'none, null, nil, empty, false, unset, missing, never, blank' },
  yes: { '': 'yes, true, any, set, exist, present' },
  has: { '': 'has, have, having, with, belong, belonging' },
  and: {
    '': 'and, but, then',
    both: 'both',
    wide: 'as well as, along with, together with, and also',
  },
  or: { '': 'or, nor, plus' },
  also: { '': 'including, include, even, also, too, as well' },
  contains: {
    '': 'contain, containing, start with, starting with, begin with, beginning with, end with, ending with, ending in, title, named, called, mention, mentioning, word, the word, text, description, search, search for, matching, say, saying, keyword, grep',
  },
  by: { '<=': 'by', each: 'per, each, every' },
  group: {
    '': 'group, grouped, grouping, heading, header, section, split, separated, organised, organized, organise, organize, broken down, divided',
  },
  sort: { '': 'sort, sorted, sorting, order, ordered, arrange, arranged, rank, ranked' },
  direction: { up: 'ascending, asc', down: 'descending, desc, reverse, reversed, backward' },
  first: { first: 'first, on top, at the top, at top', top: 'top', limit: 'limit, limited' },
  extreme: {
    '-created': 'newest, latest, most recent, most recently',
    created: 'oldest',
    due: 'earliest, nearest, closest',
    '-due': 'furthest, farthest',
    'due / soonest': 'soonest',
    minutes: 'shortest, quickest, smallest',
    '-minutes': 'longest, biggest, largest',
    urgency: 'urgency, most urgent, urgent first',
    alphabetical: 'alphabetical, alphabetically, alphabet, a to z, by name, by title',
  },
  agenda: { '': 'agenda' },
  total: { '': 'total, sum, add up' },
  blocked: {
    only: 'blocked, waiting on another, waiting on other, depend on, depending on, dependent, dependency, dependencies',
    hide: 'unblocked',
  },
  daysleft: { '': 'day left, day remaining, countdown' },
  filler: {
    '': `an the me my mine im ive id ill we our you your it its is are am be been was were do does did doing can could
      would should will must might need needing want wanna like please what whats which where when who how that these those there them
      they their of for on at as about than if so only just all everything anything something stuff thing task todo item
      entries job chore action show showing display see view find give get got tell filter still yet already currently
      really very either whose else other related relating marked status state ls lsp listpri take taking
      away out left ahead up into go going happening whatever while able kind sort_of type attention far ones another anyone someone somebody pls select happen many most plan_for act_on
      t_ls t_list t_lsp todo_sh list_of list_all list_my list_the list_everything list_task my_list the_list todo_list task_list to_do to_do_list to_finish
      to_complete to_be_done to_be_finished to_be_completed be_done be_finished be_completed get_done getting_done can_finish can_i_finish can_complete must_finish should_finish
      work_on working_on focus_on look_at deal_with may_i i_may have_to has_to on_my_plate make run running involve involving at_all part_of`
      .replace(/\s+/g, ', ')
      .replaceAll('_', ' '),
  },
} satisfies Record<string, Record<string, string>>;

/** Words for one place or state. Each may stand for a list or tag that has another of them as its name. */
const FAMILIES = [
  'phone call ring',
  'errand shop shopping groceries grocery store buy town',
  'work office job business',
  'home house household personal private',
  'computer desk laptop pc online email',
  'waiting hold delegated chase follow',
  'someday maybe later',
  'money finance financial bill',
  'trip travel holiday vacation',
  'health medical doctor fitness',
  'school study uni college homework',
  'garden yard outdoor',
].map((words) => words.split(' '));

export const familyOf = (word: string): string[] | undefined =>
  FAMILIES.find((words) => words.some((one) => stem(one) === stem(word.toLowerCase())));

export interface Entry {
  kind: keyof typeof LEXICON;
  meanings: string[];
}

export const PHRASES = new Map(
  Object.entries(LEXICON).flatMap(([kind, entries]) =>
    Object.entries<string>(entries).flatMap(([meanings, phrases]) =>
      phrases
        .split(', ')
        .map((phrase) => [phrase, { kind, meanings: meanings.split(' / ') } as Entry]),
    ),
  ),
);

export const KNOWN_WORDS = new Set([...PHRASES.keys()].flatMap((phrase) => phrase.split(' ')));

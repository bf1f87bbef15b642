/** The ways to vary a made-up task, taken from the names and constants in the script itself. */
import type { Code } from '../../code/code.ts';
import type { Flow } from '../../code/flow.ts';
import type { Calendar } from '../../lua/calendar.ts';
import { baseOf, isComparison, type Node } from '../../lua/tree.ts';
import type { Settings } from '../../simpletask/filter.ts';
import type { Task } from '../../todotxt/task.ts';
import { daysBetween, IMPOSSIBLE_DATE, inDays, type Draft } from './draft.ts';
import { exampleOf } from './pattern-example.ts';
import { isMoment, type Profile } from './profile.ts';

export type Choice = [slot: string, words: string];

export interface Sources {
  code: Code;
  flow: Flow;
  profile: Profile;
  calendar: Calendar;
  today: string;
  settings: Settings;
  /** A few of the reader's own, for the values that their extensions really have. */
  tasks: readonly Task[];
}

const USUAL_DAYS = [0, 1, -1, 7, -400, 400, 2, -2, 3, 4, 5, 6, 8, -7, -8, 30, -30];
const OWN_VALUES: Record<string, string[]> = {
  h: ['1', '0'],
  rec: ['1w', '+1m', '1d', '1y'],
  uuid: ['123e4567-e89b-12d3-a456-426614174000'],
};
const FURTHEST_DAYS = 30_000;
const MOST_CONSTANTS = 30;

const distinct = <Item>(items: Item[]): Item[] => [...new Set(items)];
const isWord = (text: string): boolean => /^[^\s\p{Z}\p{Cc}\p{Cs}]{1,40}$/u.test(text);

/** The plainest task that the filter's ticks and search let through. */
export function plainDraft({ ticks, search }: Settings): Draft {
  const first = (tab: keyof typeof ticks): string | undefined =>
    ticks[tab].inverted || ticks[tab].names.includes('-') ? undefined : ticks[tab].names[0];
  const [list, tag, priority] = [first('CONTEXTS'), first('PROJECTS'), first('PRIORITIES')];
  return {
    ...(list && { [`@${list}`]: `@${list}` }),
    ...(tag && { [`+${tag}`]: `+${tag}` }),
    ...(priority && { priority: `(${priority})` }),
    ...(search && { search }),
  };
}

/** The values that the script compares things with, as far as it has run. */
function bounds({ code, profile }: Sources): (string | number)[] {
  const operands = code.nodes
    .filter(isComparison)
    .flatMap(({ left, right }) => [left, right] as Node[]);
  return distinct(operands.flatMap((operand) => profile.constantOf(operand) ?? []));
}

function daysNear(limits: (string | number)[], { calendar, today }: Sources): number[] {
  const centres = limits.flatMap((limit) => {
    if (isMoment(limit)) return daysBetween(today, calendar.dateText(limit));
    if (typeof limit === 'string')
      return /^\d{4}-\d\d/.test(limit) ? daysBetween(today, `${limit}-01`.slice(0, 10)) : [];
    const days = Math.round(Math.abs(limit) < 86_400 ? limit : limit / 86_400);
    return [days, -days];
  });
  const near = centres
    .filter((days) => Math.abs(days) < FURTHEST_DAYS)
    .flatMap((days) => [days, days + 1, days - 1]);
  return distinct([...USUAL_DAYS.slice(0, 6), ...near, ...USUAL_DAYS].map((days) => days + 0));
}

function extensionValues(key: string, limits: (string | number)[], { tasks }: Sources): string[] {
  const own = tasks
    .flatMap(({ extensions }) => extensions.flatMap(([name, value]) => (name === key ? value : [])))
    .slice(0, 3);
  const near = limits.flatMap((limit) =>
    typeof limit === 'string'
      ? limit
      : [limit, limit + 1, limit - 1, limit + 0.5].filter(() => !isMoment(limit)).map(String),
  );
  const isNumeric = own.every((value) => !Number.isNaN(Number(value)));
  const fitting = near.filter(
    (value) => own.length === 0 || isNumeric === !Number.isNaN(Number(value)),
  );
  return distinct([
    ...(OWN_VALUES[key] ?? (own.length > 0 ? own : ['5', '120'])),
    ...fitting,
  ]).filter(isWord);
}

function setChoices(
  set: 'lists' | 'tags',
  constants: string[],
  { code, flow, profile, settings }: Sources,
): Choice[] {
  const sign = set === 'lists' ? '@' : '+';
  const uses = code.nodes.filter((node) => code.keyOf(node) === set);
  const lookups = code.nodes.filter(
    (node) => baseOf(node) && flow.meaningOf(baseOf(node)) === `f.${set}`,
  );
  const named = lookups.flatMap(
    (node) =>
      code.keyOf(node) ??
      (node.type === 'IndexExpression' ? profile.valuesOf(node.index as Node).map(String) : []),
  );
  const isWalked = uses.some((use) => baseOf(use.parent) !== use);
  const ticked = settings.ticks[set === 'lists' ? 'CONTEXTS' : 'PROJECTS'].names.filter(
    (name) => name !== '-',
  );
  const names = distinct([
    ...named,
    ...ticked,
    ...(isWalked ? constants.map((text) => exampleOf(text) ?? text) : []),
  ]).filter(isWord);
  const others = isWalked
    ? ['one', 'one two three four'].map((some): Choice => [sign, some.replace(/\b(?=\w)/g, sign)])
    : [];
  return [
    ...others,
    ...names.flatMap((name): Choice[] => [
      [sign + name, sign + name],
      [sign + name, ''],
    ]),
  ];
}

export function choicesFor(sources: Sources): Choice[] {
  const { code, flow } = sources;
  const limits = bounds(sources);
  const written = code.nodes.flatMap((node) =>
    node.type === 'TableKeyString' ? node.key.name : (code.string(node) ?? []),
  );
  const constants = distinct(written)
    .filter((text) => text.length <= 80)
    .slice(0, MOST_CONSTANTS);
  const meanings = new Set(
    code.nodes.map((node) =>
      node.parent?.type === 'FunctionDeclaration' ? undefined : flow.meaningOf(node),
    ),
  );
  const readsText = meanings.has('t') || code.mentions('text').length > 0;
  const reads = (...keys: string[]): boolean => keys.some((key) => code.mentions(key).length > 0);
  const slot = (name: string, isWanted: boolean, words: string[]): Choice[] =>
    isWanted ? words.map((text) => [name, text]) : [];
  const dates = daysNear(limits, sources).map(inDays);
  // Only a day that does not exist is in `e` and not in `f`.
  const dateChoices = (key: string, field: string): Choice[] => {
    const readsBoth = meanings.has(`e.${key}`) && meanings.has(`f.${field}`);
    const values = readsBoth ? [...dates, IMPOSSIBLE_DATE] : dates;
    return slot(
      `${key}:`,
      reads(key, field),
      values.map((date) => `${key}:${date}`),
    );
  };

  const letters = constants
    .filter((text) => /^[A-Z]$/.test(text))
    .flatMap((letter) => [0, 1, -1].map((by) => String.fromCharCode(letter.charCodeAt(0) + by)));
  const keys = distinct(
    [...meanings].flatMap((meaning) => /^e\.(.+)/.exec(meaning ?? '')?.[1] ?? []),
  );
  const texts = distinct(constants.flatMap((text) => [exampleOf(text) ?? text, text])).filter(
    (text) => /^[^\p{Cc}\p{Cs}]*\S[^\p{Cc}\p{Cs}]*$/u.test(text),
  );
  return [
    ...slot('done', reads('completed', 'completiondate'), [
      ...(reads('completiondate') ? dates : [inDays(0)]).map((date) => `x ${date}`),
      'x',
    ]),
    ...slot('priority', reads('priority'), [
      ...distinct(['A', ...letters, 'B', 'C', 'Z'])
        .filter((letter) => /[A-Z]/.test(letter))
        .map((letter) => `(${letter})`),
      '',
    ]),
    ...slot('created', reads('createdate'), dates),
    ...dateChoices('due', 'due'),
    ...dateChoices('t', 'threshold'),
    ...distinct([...keys, ...(reads('recurrence') ? ['rec'] : [])])
      .filter((key) => key !== 'due' && key !== 't' && isWord(key))
      .flatMap((key) =>
        slot(
          `${key}:`,
          true,
          extensionValues(key, limits, sources).map((value) => `${key}:${value}`),
        ),
      ),
    ...setChoices('lists', constants, sources),
    ...setChoices('tags', constants, sources),
    ...slot('text', readsText, [
      ...texts.flatMap((text) => [text, `Buy ${text.trim()} now`]),
      'Buy stamps for all the letters that are waiting on the table in the hall',
    ]),
  ];
}

/** The awkward tasks and field values that every recipe meets. */
import { APP_SETTING_NAMES } from '../../src/lib/engine/simpletask/app-settings.ts';
import { addDays } from './date-oracles.ts';

const oddLines = (day) => [
  'No date and no list',
  '',
  '   ',
  '(B) Impossible date @home due:2026-02-30 t:2026-13-01',
  'A word for a date @desk due:tomorrow',
  `Two dates, near first @home due:${day(0)} due:${day(40)}`,
  `Two dates, far first @home due:${day(40)} due:${day(-1)}`,
  `A date, then a word @home due:${day(1)} due:today`,
  `Capital key Due:${day(0)}`,
  '(A) Several lists @work @home @phone @desk +trip +money +garden est:5 who:Sam',
  '(Z) The same lists @desk @phone @home @work +garden',
  'Crème brûlée à Zoë, déjà goûtée, Ångström @café @zoo +été',
  `${'🔥'.repeat(30)} @🏠 +🌱`,
  '日本語のとても長いタスクは空白がなくても途中で切れることがあります',
  '50% [sure] "quoted" back\\slash at 10:30 @half-done +g++ https://example.org/a%20b?c=d',
  `(C) ${day(-3)} Parked @waiting +someday rec:+1w due:${day(2)}`,
  `x ${day(0)} ${day(-5)} Completed @desk +money due:${day(0)}`,
  `x (A) Completed without a date due:${day(-1)}`,
  'x 2026-02-30 Completed on no real day',
  `Hidden @home h:1 due:${day(0)}`,
  `due:${day(0)}`,
  '# A comment',
  `Past the month's end @home due:${day(0).slice(0, 8)}32`,
  `Past the year's end @home due:${day(0).slice(0, 5)}13-01`,
  `Impossible, then real @home due:2026-02-30 due:${day(1)}`,
  `t:${day(-1)} due:${day(3)} Dates in front +garden`,
  `x 2026-02-30 ${day(-5)} Completed on no real day, created on one`,
  `x ${day(-1)} ${day(-5)} (B) ${day(-4)} Created twice`,
  '2026-02-30 Created on no real day',
  `(A) Not started, and first in line +garden +later t:${day(1)} due:${day(-9)}`,
  'Capital list @Home',
  `Léa’s picnic @home\x10Bread \x10Cheese +trip due:${day(2)}`,
  'A space, then a break \x10 More',
  'Read (https://example.org/a) and Https://example.org/b, from 10:30-11:00',
  'With an id @ + uuid:123e4567-e89b-12d3-a456-426614174000',
];

/** `reach` adds the days around a distance that a number field names. */
export function awkwardTasks(today, reach = []) {
  const day = (offset) => addDays(today, offset);
  const around = reach.flatMap((days) => [days - 1, days, days + 1]);
  const week = Array.from({ length: 15 }, (_, index) => index - 7);
  return [
    ...oddLines(day),
    ...[...new Set([...week, ...around])].map((n) => `Due @home due:${day(n)}`),
    ...[...new Set([-1, 0, 1, ...around])].map((n) => `x ${day(-n)} Done`),
    ...[-1, 0, 1].map((n) => `(B) Starts @work t:${day(n)} due:${day(-n)}`),
    ...[-1, 0, 1].flatMap((n) => [
      `${day(n)} Created`,
      `(A) ${day(n)} Created, and starts t:${day(1 - n)}`,
      `x ${day(0)} ${day(n)} Created and completed t:${day(2 * n)}`,
    ]),
  ];
}

export const AWKWARD_NEW_TASKS = [
  'Plain',
  '(A) 2026-03-01 Priority and creation date @home',
  '2026-03-01 Creation date',
  'x 2026-03-02 2026-03-01 Completed',
  'x Completed without a date',
  'x 2026-03-02  (A)  Completed, with gaps',
  ' x marks the spot',
  ' (A) Ring the  bank',
  'Plan  (B) if it rains',
  '  Spaces   all\tover  ',
  'Zoë à 100% %1 🔥 "quoted" back\\slash +c++',
  'due:today first',
  'Capitals Due:Tomorrow',
  'Weekdays due:monday due:Tuesday due:wednesday due:thursday due:FRIDAY',
  'due:saturday due:sunday due:monthend due:fridays due:',
  't:2026-04-01 Starts by itself',
  'A word for a start t:soon',
  'Due at the clock change due:2026-03-29',
  'Twice due:today due:tomorrow',
  'Not quite overdue:today due:todays due:2026-02-30',
];

/** None may be a name in the awkward tasks, where it would rightly match. */
export const HOSTILE_TEXTS = [
  'say"hi',
  "it's",
  'back\\slash\\',
  ']]',
  '100%',
  '%1%d',
  'to-do',
  'c++',
  'a.c',
  '^(.*)$',
  '[a-z',
  'Zoë',
  '日本🔥',
  '{{list}}',
  '"..error()--',
  'two\nlines',
  '',
];

/** Names that some of those texts would match if they were taken as patterns. */
export const DECOYS = ['todo', 'do', 'cc', 'c+', 'abc', '100'];

/** The app's defaults, which are all on, then every other way to set its settings. */
export const APPS = APP_SETTING_NAMES.reduce(
  (apps, name) => [...apps, ...apps.map((app) => ({ ...app, [name]: false }))],
  [{}],
);

const defaultsOf = ({ fields }) =>
  Object.fromEntries(fields.map((field) => [field.name, field.default]));

/** The defaults, then one field at a time at each other choice, or at its least and most. */
export function valueSets(recipe) {
  const defaults = defaultsOf(recipe);
  const others = recipe.fields.flatMap(({ name, type, options, min, max }) => {
    const values = { choice: Object.keys(options ?? {}), number: [min, max].map(String) }[type];
    return (values ?? [])
      .filter((value) => value !== defaults[name])
      .map((value) => ({ ...defaults, [name]: value }));
  });
  return [defaults, ...others];
}

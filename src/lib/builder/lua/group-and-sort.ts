/** `onGroup`, `onSort` and the Sort tab. */
import { keyAccess, luaString } from '../../engine/lua/literals.ts';
import { isSortKey } from '../../engine/simpletask/sort-keys.ts';
import { withoutRepeats, withOnTop, type Sort } from '../../engine/simpletask/sort-order.ts';
import type { Step } from '../sort-steps.ts';
import type { OwnOrder, View } from '../view.ts';
import { callback } from './expression.ts';
import type { Helpers } from './helpers.ts';

const AGENDA = [
  ['<', 0, 'Overdue'],
  ['==', 0, 'Today'],
  ['==', 1, 'Tomorrow'],
  ['<=', 7, 'Soon'],
] as const;

const dayName = (heading: string): string =>
  heading === 'Overdue' ? 'today' : heading.toLowerCase();

/** As text, so that a day which does not exist stays where the app sorts it. */
const agendaDays = (helpers: Helpers): string[] => [
  'local iso = "%Y-%m-%d"',
  'local agenda = {',
  ...AGENDA.slice(1).map(
    ([, days, heading]) =>
      `  ${dayName(heading)} = os.date(iso, ${helpers.call('midnight', days)}),`,
  ),
  '}',
  '',
];

const AGENDA_BODY = [
  ...AGENDA.flatMap(([operator, , heading], index) => [
    `${index ? 'elseif' : 'if'} due ${operator} agenda.${dayName(heading)} then`,
    `  return "${heading}"`,
  ]),
  'end',
  'return "Later"',
];

/** Undefined where the app's own headings will do. A fallback has a space, which no name or value can. */
function headingBody(
  { groupBy = 'none', app }: View,
  [first]: Step[],
  helpers: Helpers,
): string[] | undefined {
  if (groupBy === 'none') return ['return ""'];
  if (typeof groupBy === 'object')
    return [
      `return ${keyAccess('e', groupBy.extension)} or ${luaString(`No ${groupBy.extension}`)}`,
    ];
  if ('names' in first)
    return [
      `local place = ${helpers.call('placeIn', 'order', `f.${first.by}`)}`,
      'return order[place] or "The rest"',
    ];
  if ((groupBy === 'list' || groupBy === 'tag') && app?.caseSensitiveSort === false)
    return [`return ${helpers.call('firstName', `f.${groupBy}s`)} or "No ${groupBy}"`];
  if (groupBy !== 'month' && groupBy !== 'agenda' && first.by !== 'undated') return undefined;
  return [
    ...(first.by === 'completed' ? ['if f.completed then return "Done" end'] : []),
    `local due = ${helpers.call('dueText', 't')}`,
    'if not due then return "No date" end',
    ...(groupBy === 'agenda'
      ? AGENDA_BODY
      : [`return ${groupBy === 'month' ? helpers.call('monthOf', 'due') : 'due'}`]),
  ];
}

export function heading(view: View, steps: Step[], helpers: Helpers): string | undefined {
  const body = headingBody(view, steps, helpers);
  return (
    body &&
    [...(view.groupBy === 'agenda' ? agendaDays(helpers) : []), callback('onGroup', body)].join(
      '\n',
    )
  );
}

/** Lines that leave the key in `key`. */
function ownKey(step: OwnOrder, helpers: Helpers): string[] {
  if (step.by === 'undated') return [`local key = ${helpers.call('dueText', 't')} and "b" or "a"`];
  if (step.by !== 'number')
    return [
      `local place = ${helpers.call('placeIn', 'order', `f.${step.by}`)}`,
      'local key = string.format("%03d",',
      '  place or 999)',
    ];
  return [
    `local n = ${helpers.call('numberIn', keyAccess('e', step.extension))}`,
    'local key = "~"',
    'if n then',
    '  -- Keys are compared as text, so a big',
    '  -- number gives them all one length.',
    '  n = math.floor(n * 1000 + 0.5)',
    `  key = tostring(5e15 ${step.reversed ? '-' : '+'} n)`,
    'end',
  ];
}

export function writeOnSort(steps: Step[], helpers: Helpers): string | undefined {
  const extension = steps.find((step) => step.by === 'heading')?.extension;
  const own = steps.find((step): step is OwnOrder => step.by !== 'heading' && !isSortKey(step.by));
  const key = own ? ownKey(own, helpers) : [];
  if (extension === undefined) return own && callback('onSort', [...key, 'return key']);
  return callback('onSort', [
    ...key,
    `local value = ${keyAccess('e', extension)}`,
    'local group = "b"',
    'if value then',
    '  -- "a" puts those with a value first.',
    '  -- Counting digits puts 15 before 100.',
    '  local digits = #value:match("^%d*")',
    '  group = string.format("a%03d%s",',
    '    digits, value)',
    'end',
    own ? 'return group .. " " .. key' : 'return group',
  ]);
}

/** With only open tasks, a new filter's sort already gives list headings. */
export function sortsOf(steps: Step[], hasDone: boolean): Sort[] {
  const top = steps.map((step) =>
    isSortKey(step.by)
      ? { key: step.by, reversed: 'reversed' in step && !!step.reversed }
      : { key: 'by_lua', reversed: false },
  );
  const isUsual = !hasDone && top.length === 1 && top[0].key === 'by_context' && !top[0].reversed;
  return withOnTop(isUsual ? [] : withoutRepeats(top));
}

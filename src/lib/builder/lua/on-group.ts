/** `onGroup`. Every script has one, so that an `onGroup` in the reader's config changes nothing. */
import { keyAccess, luaString } from '../../engine/lua/literals.ts';
import type { Step } from '../sort-steps.ts';
import type { View } from '../view.ts';
import { callback, localFunction } from './expression.ts';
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

/** "None" and "-" are the app's own headings. The other fallbacks have a space, which no name or value can. */
function headingBody(
  { groupBy = 'none', app, total }: View,
  [first]: Step[],
  helpers: Helpers,
): string[] {
  if (typeof groupBy === 'object')
    return [
      `return ${keyAccess('e', groupBy.extension)} or ${luaString(`No ${groupBy.extension}`)}`,
    ];
  const byDueDate = (...rest: string[]): string[] => [
    ...(first.by === 'completed' ? ['if f.completed then return "Done" end'] : []),
    `local due = ${helpers.call('dueText', 't')}`,
    'if not due then return "No date" end',
    ...rest,
  ];
  switch (groupBy) {
    case 'none':
      return [total ? 'return "All tasks"' : 'return ""'];
    case 'list':
    case 'tag':
      if ('names' in first)
        return [
          `local place = ${helpers.call('placeIn', 'order', `f.${first.by}`)}`,
          'return order[place] or "The rest"',
        ];
      return app?.caseSensitiveSort === false
        ? [`return ${helpers.call('firstInAnyCase', `f.${groupBy}s`)} or "No ${groupBy}"`]
        : [`return ${helpers.call('firstName', `f.${groupBy}s`)} or "None"`];
    case 'priority':
      return ['return f.priority or "-"'];
    case 'due':
      return [
        `return ${helpers.call('dueText', 't')} or "${first.by === 'undated' ? 'No date' : 'None'}"`,
      ];
    case 'month':
      return byDueDate(`return ${helpers.call('monthOf', 'due')}`);
    case 'agenda':
      return byDueDate(...AGENDA_BODY);
    case 'finished':
    case 'created':
      return [`return ${helpers.call(`${groupBy}Text`, 't')} or "No date"`];
  }
}

/** With totals, this also has the `onFilter`, which calls the script's `isShown`. */
export function writeOnGroup(view: View, steps: Step[], helpers: Helpers): string {
  const { groupBy, total } = view;
  const days = groupBy === 'agenda' ? agendaDays(helpers) : [];
  const body = headingBody(view, steps, helpers);
  if (!total) return [...days, callback('onGroup', body)].join('\n');
  return [
    ...days,
    localFunction('heading', body),
    '',
    '-- onFilter adds the numbers. It runs on',
    '-- all tasks before onGroup starts.',
    'local totals = {}',
    '',
    callback('onFilter', [
      'if not isShown(t, f, e) then',
      '  return false',
      'end',
      'local name = heading(t, f, e)',
      `local n = ${helpers.call('numberIn', keyAccess('e', total))} or 0`,
      'totals[name] = (totals[name] or 0) + n',
      'return true',
    ]),
    '',
    callback('onGroup', [
      'local name = heading(t, f, e)',
      'local sum = totals[name] or 0',
      `return name .. ${luaString(`, ${total}: `)} .. sum`,
    ]),
  ].join('\n');
}

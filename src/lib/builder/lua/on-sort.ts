/** `onSort` and the Sort tab. */
import { keyAccess } from '../../engine/lua/literals.ts';
import { withoutRepeats, withOnTop, type Sort } from '../../engine/simpletask/sort-order.ts';
import { isAppStep, needsConfig, stepsInLua, type Step } from '../sort-steps.ts';
import type { AppOrder, OwnOrder, View } from '../view.ts';
import { callback } from './expression.ts';
import type { Helpers } from './helpers.ts';

/** Lines that leave the key in `key`. */
function ownKey(step: OwnOrder, helpers: Helpers): string[] {
  switch (step.by) {
    case 'undated':
      return [`local key = ${helpers.call('dueText', 't')} and "b" or "a"`];
    case 'urgency':
      return [`local key = ${helpers.call('urgency', 'f')}`];
    case 'soonest':
      return [
        'local day = f.due or f.threshold',
        'local key = "~"',
        'if day then',
        '  day = math.min(day, f.threshold or day)',
        '  key = os.date("%Y-%m-%d", day)',
        'end',
      ];
    case 'lists':
    case 'tags':
      return [
        `local place = ${helpers.call('placeIn', 'order', `f.${step.by}`)}`,
        'local key = string.format("%03d",',
        '  place or 999)',
      ];
    case 'number':
      return [
        `local n = ${helpers.call('numberIn', keyAccess('e', step.extension))}`,
        'local key = "~"',
        'if n then',
        '  -- The app compares keys as text. A big',
        '  -- number makes their lengths equal.',
        '  n = math.floor(n * 1000 + 0.5)',
        `  key = tostring(5e15 ${step.reversed ? '-' : '+'} n)`,
        'end',
      ];
  }
}

/** What one of the app's own keys compares, as a Lua expression. */
function appKey(by: AppOrder['by'], { app }: View, helpers: Helpers): string {
  const anyCase = app?.caseSensitiveSort === false;
  switch (by) {
    case 'completed':
      return 'tostring(f.completed)';
    case 'by_context':
    case 'by_project':
      return `${helpers.call(anyCase ? 'firstInAnyCase' : 'firstName', by === 'by_context' ? 'f.lists' : 'f.tags')} or ""`;
    case 'by_prio':
      return 'f.priority or "~"';
    case 'alphabetical':
      return anyCase ? 'f.text:lower()' : 'f.text';
    case 'by_due_date':
      return `${helpers.call('dueText', 't')} or "~"`;
    case 'by_threshold_date':
      return `${helpers.call('thresholdText', 't')} or "~"`;
    case 'by_creation_date':
      return `${helpers.call('createdText', 't')} or "~"`;
    case 'by_completion_date':
      return `${helpers.call('finishedText', 't')} or "~"`;
    case 'in_future':
      return `tostring((${helpers.call('thresholdText', 't')} or "") > os.date("%Y-%m-%d"))`;
    case 'file_order':
      return '""';
  }
}

const groupKey = (extension: string): string[] => [
  `local value = ${keyAccess('e', extension)}`,
  'local group = "b"',
  'if value then',
  '  -- "a" puts tasks with a value first.',
  '  -- The digit count puts 15 before 100.',
  '  local digits = #value:match("^%d*")',
  '  group = string.format("a%03d%s",',
  '    digits, value)',
  'end',
];

export function writeOnSort(view: View, steps: Step[], helpers: Helpers): string | undefined {
  // The app may still use this `onSort` for the next filter, which may need the notes.
  const body = needsConfig(view, steps)
    ? [`if ${helpers.use('guide')} then guide.note(t, f, e) end`]
    : [];
  const keys = stepsInLua(view, steps).map((step) => {
    if (isAppStep(step)) {
      const key = appKey(step.by, view, helpers);
      return step.reversed ? helpers.call('backwards', key) : key;
    }
    body.push(...(step.by === 'heading' ? groupKey(step.extension) : ownKey(step, helpers)));
    return step.by === 'heading' ? 'group' : 'key';
  });
  if (body.length === 0) return undefined;
  return callback('onSort', [
    ...body,
    ...(keys.length > 1
      ? [
          '-- "\\1" sorts before every letter.',
          'return table.concat({',
          ...keys.map((key) => `  ${key},`),
          '}, "\\1")',
        ]
      : [`return ${keys[0] ?? '""'}`]),
  ]);
}

/** With only open tasks, a new filter's sort already gives list headings. */
export function sortsOf(view: View, steps: Step[], hasDone: boolean): Sort[] {
  const lua = { key: 'by_lua', reversed: false };
  const top = [
    // Only as the first key is `onSort` asked about every task.
    ...(view.blocked ? [lua] : []),
    ...steps.map((step) => (isAppStep(step) ? { key: step.by, reversed: !!step.reversed } : lua)),
  ];
  const isUsual = !hasDone && top.length === 1 && top[0].key === 'by_context' && !top[0].reversed;
  return withOnTop(isUsual ? [] : withoutRepeats(top));
}

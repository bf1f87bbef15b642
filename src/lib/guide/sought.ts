/** What a filter looks for in a task, whether it was built or written by hand. */
import { isAnyName, isDateKey, SIGNS, type Term } from '../builder/condition.ts';
import type { Explained } from '../engine/explain/explain.ts';
import type { Settings } from '../engine/simpletask/filter.ts';
import type { Sought } from './misread.ts';

const word = (...parts: string[]): Sought => ({ kind: 'word', parts });
const date = (key: string): Sought => ({ kind: 'date', key });

export function soughtByTerm(term: Term): Sought[] {
  switch (term.kind) {
    case 'name': {
      const [first, ...rest] = term.parts;
      return isAnyName(term.parts) ? [] : [word(SIGNS[term.set] + first, ...rest)];
    }
    case 'priority':
    case 'priorities':
      return [{ kind: 'priority' }];
    case 'state':
      if (term.state === 'overdue') return [date('due')];
      if (term.state === 'future') return [date('t')];
      return term.state === 'done' ? [{ kind: 'completed' }] : [];
    case 'value':
      return [word(`${term.key}:${term.value}`)];
    case 'text':
      return [];
    default:
      if (term.key === 'finished') return [date(term.key), { kind: 'completed' }];
      if (isDateKey(term.key)) return [date(term.key)];
      return term.kind === 'date' && !term.orText
        ? [date(term.key), word(`${term.key}:`, '')]
        : [word(`${term.key}:`, '')];
  }
}

const BY_FIELD: Record<string, Sought> = {
  due: date('due'),
  threshold: date('t'),
  createdate: date('created'),
  completiondate: date('finished'),
  priority: { kind: 'priority' },
  completed: { kind: 'completed' },
};
const FIELD = new RegExp(`\\.(${Object.keys(BY_FIELD).join('|')})\\b`, 'g');
const LOOK_UP = /\b(lists|tags|e)(?:\.(\w+)|\[["']([^"']+)["']\])(?: *[=~]= *["']([^"']+)["'])?/g;

/** What the ticks ask of a task, and what the script looked at while it ran on it. */
export function soughtByScript({ sentence, calls }: Explained, { ticks }: Settings): Sought[] {
  // The sentences have the names that a loop or a helper filled in.
  const ran = [
    sentence,
    ...calls.flatMap((call) => [call.sentence, ...call.steps.map((step) => step.code)]),
  ].join('\n');
  const lookUps = [...ran.matchAll(LOOK_UP)].map(([, table, dotted, quoted, value]) => {
    const name = dotted ?? quoted;
    if (table !== 'e') return word(SIGNS[table as keyof typeof SIGNS] + name);
    return value ? word(`${name}:${value}`) : word(`${name}:`, '');
  });
  return [
    ...ticks.CONTEXTS.names.map((name) => word(`@${name}`)),
    ...ticks.PROJECTS.names.map((name) => word(`+${name}`)),
    ...(ticks.PRIORITIES.names.length > 0 ? [BY_FIELD.priority] : []),
    ...lookUps,
    ...[...ran.matchAll(FIELD)].map(([, field]) => BY_FIELD[field]),
  ];
}

/** A view as a whole script. */
import { luaString } from '../../engine/lua/literals.ts';
import { stepsOf } from '../sort-steps.ts';
import { termsOf, type Group } from '../condition.ts';
import { unspoken } from '../verdict.ts';
import type { View } from '../view.ts';
import { writeOnGroup } from './on-group.ts';
import { writeOnSort } from './on-sort.ts';
import { writeOnFilter, writeProbe } from './on-filter.ts';
import { ConditionWriter } from './conditions.ts';
import { Days } from './days.ts';
import { writeOnDisplay } from './on-display.ts';
import { tableLocal } from './expression.ts';
import { Helpers } from './helpers.ts';
import { LESSONS, type Part } from './part.ts';

const part = (topic: keyof typeof LESSONS, code: string | undefined): Part[] =>
  code ? [{ code, ...LESSONS[topic] }] : [];

export const codeOf = (parts: Part[]): string => `${parts.map(({ code }) => code).join('\n\n')}\n`;

/** Neighbours that one section teaches become one part. */
function merged(parts: Part[]): Part[] {
  return parts.reduce<Part[]>((all, next) => {
    const last = all.at(-1);
    return last?.lesson === next.lesson
      ? [...all.slice(0, -1), { ...last, code: `${last.code}\n\n${next.code}` }]
      : [...all, next];
  }, []);
}

export function scriptParts(view: View, condition: Group): Part[] {
  const helpers = new Helpers();
  const days = new Days(helpers, view.weekStart);
  const steps = stepsOf(view, condition);
  const names = steps.flatMap((step) =>
    'names' in step ? tableLocal('order', [...new Set(step.names)].map(luaString)) : [],
  );
  const display = writeOnDisplay(view, helpers);
  const callbacks = [
    ...part(
      'choosing',
      writeOnFilter(view, condition, new ConditionWriter(helpers, days), helpers),
    ),
    ...part('headings', writeOnGroup(view, steps, helpers)),
    ...part('order', writeOnSort(view, steps, helpers)),
    ...part('rows', display.code),
  ];
  return merged([
    ...part('settings', [...names, ...display.tables].join('\n')),
    ...helpers.parts(),
    ...part('days', days.locals.lines().join('\n')),
    ...callbacks,
  ]);
}

/** A script that prints, for each task, whether each term holds. */
export function probeScript(view: View, condition: Group): string {
  const helpers = new Helpers();
  const days = new Days(helpers, view.weekStart);
  const probe = writeProbe(
    [...unspoken(view, condition), ...termsOf(condition)],
    new ConditionWriter(helpers, days),
  );
  return [codeOf(helpers.parts()), ...days.locals.lines(), probe].join('\n');
}

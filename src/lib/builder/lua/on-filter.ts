/** `onFilter`: the query, and the limits. */
import { showsDone } from '../sort-steps.ts';
import { mentionsHidden, type Group, type Term } from '../condition.ts';
import type { View } from '../view.ts';
import type { ConditionWriter } from './conditions.ts';
import type { Helpers } from './helpers.ts';
import { callback, laidOut, localFunction } from './expression.ts';

/** With totals, this is the function `isShown`, and `writeOnGroup` writes the `onFilter` that calls it. */
export function writeOnFilter(
  view: View,
  condition: Group,
  writer: ConditionWriter,
  helpers: Helpers,
): string {
  const define = (lines: string[]): string =>
    view.total ? localFunction('isShown', lines) : callback('onFilter', lines);
  const { first, onePer } = view.limit ?? {};
  const never = [
    !showsDone(view, condition) && 'f.completed',
    !mentionsHidden(condition) && 'e.h == "1"',
  ].filter(Boolean);
  const wanted = condition.of.length > 0 ? writer.write(condition) : undefined;
  const body = [
    ...(never.length > 0 ? [`if ${never.join(' or ')} then`, '  return false', 'end'] : []),
    ...(view.blocked
      ? [
          `if ${view.blocked === 'only' ? 'not ' : ''}${helpers.call('isBlocked', 't')} then`,
          '  return false',
          'end',
        ]
      : []),
    ...writer.locals.lines(),
  ];
  // Laid out with its indent, which `callback` then adds again.
  const layOut = (lead: string): string[] =>
    laidOut(wanted ?? { text: 'true' }, lead, '  ').map((line) => line.slice(2));
  if (!first && !onePer) return define([...body, ...layOut('return ')]);

  if (wanted) body.push(...layOut('local wanted = '), 'if not wanted then return false end');
  if (onePer)
    body.push(
      'local isFirst = false',
      `for name in pairs(f.${onePer}s) do`,
      '  if not seen[name] then',
      '    isFirst = true',
      '  end',
      '  seen[name] = true',
      'end',
      first ? 'if not isFirst then return false end' : 'return isFirst',
    );
  if (first) body.push('count = count + 1', `return count <= ${first}`);
  const memory = [onePer && 'local seen = {}', first && 'local count = 0'].filter(Boolean);
  return ['-- The app resets this at each refresh.', ...memory, '', define(body)].join('\n');
}

/** An `onFilter` that prints a 1 or a 0 for each term, in order. */
export function writeProbe(terms: Term[], writer: ConditionWriter): string {
  const tests = terms.flatMap((term) => [
    ...laidOut(writer.write(term), 'print((', ''),
    ') and 1 or 0)',
  ]);
  return callback('onFilter', [...writer.locals.lines(), ...tests, 'return true']);
}

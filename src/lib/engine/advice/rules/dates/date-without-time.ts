import { argumentsOf, type Node } from '../../../lua/tree.ts';
import { fixOf, ranked } from '../../edits.ts';
import { Lookup } from '../../lookup.ts';
import type { Rule } from '../../rule.ts';
import { missingValueFixes, nounOf } from '../logic/missing-value.ts';
import { AS_SECONDS, IN_TEXT, inOtherForm } from './date-forms.ts';

export const dateWithoutTime: Rule = {
  id: 'date-without-time',
  lesson: 'learn/dates/#trap-a-task-without-a-date',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    for (const { site, lines, value, origin, during } of seen.events('date-without-time')) {
      const field = origin instanceof Lookup ? origin : undefined;
      const call = code.call(site, 'date');
      const isNil = value?.type === 'nil';
      // A plain `nil` or an omitted parameter is a way to ask for now.
      const meansNow = isNil && !field && /,\s*\w+\s*\)$/.test(call ? code.text(call) : '');
      if (meansNow || (during && field && lines.length === 0)) continue;
      const time = call && (argumentsOf(call as Node)[1] as Node | undefined);
      const given = time ? code.quote(time) : 'the time';
      const noun = nounOf(field?.expression);
      yield {
        cause: isNil
          ? `\`os.date\` needs seconds, but ${given} is \`nil\`${noun ? ` for a task with no ${noun}` : ''}.`
          : `\`os.date\` needs seconds, but ${given} is ${value?.type === 'string' ? 'text' : 'not a number'}.`,
        effect: 'On the phone it then uses today’s date, and shows no error.',
        remedy: isNil
          ? `Test for the missing date first, as in \`if not ${field?.expression ?? 'f.due'} then return "No date" end\`.`
          : 'Check that the task has the date, and then give it in seconds, such as `f.due`.',
        places: [code.place(call)],
        lines,
        follows: field && isNil ? [field] : [],
        ...(time &&
          ranked(
            fixOf(AS_SECONDS, inOtherForm(evidence, time, IN_TEXT)),
            ...(isNil && noun ? missingValueFixes(evidence, time) : []),
          )),
      };
    }
  },
};

import { Lookup } from '../../lookup.ts';
import type { Rule } from '../../rule.ts';

export const dateWithoutTime: Rule = {
  id: 'date-without-time',
  lesson: 'learn/dates/#trap-a-task-without-a-date',
  alsoOnTrials: true,
  *check({ seen, code }) {
    for (const { site, lines, value, origin, during } of seen.events('date-without-time')) {
      const field = origin instanceof Lookup ? origin : undefined;
      const call = code.call(site, 'date');
      const isNil = value?.type === 'nil';
      // A plain `nil` or an omitted parameter is a way to ask for now.
      const meansNow = isNil && !field && /,\s*\w+\s*\)$/.test(call ? code.text(call) : '');
      if (meansNow || (during && field && lines.length === 0)) continue;
      const given = field ? `\`${field.expression}\`` : 'a value';
      yield {
        cause: isNil
          ? `\`os.date\` is given ${given} where it is \`nil\`.`
          : `\`os.date\` needs seconds, and is given ${given} that is ${value?.type === 'string' ? 'text' : 'no number'}.`,
        effect: 'On the phone it then uses today’s date, with no error to say so.',
        remedy: isNil
          ? `Deal with the missing date first, as in \`if not ${field?.expression ?? 'f.due'} then return "No date" end\`.`
          : 'Pass seconds, such as `f.due`, after checking that the task has the date.',
        places: [code.place(call)],
        lines,
        follows: field && isNil ? [field] : [],
      };
    }
  },
};

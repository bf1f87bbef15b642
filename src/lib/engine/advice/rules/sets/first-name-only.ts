import { alwaysReturns, type Node } from '../../../lua/tree.ts';
import { linesOf } from '../../callback-answers.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Rule } from '../../rule.ts';

export const firstNameOnly: Rule = {
  id: 'first-name-only',
  lesson: 'learn/sets/#trap-a-set-is-not-an-array',
  *check(evidence) {
    const { code, flow } = evidence;
    const effect =
      'On the phone a task with several names may be missed, and which name comes first is not up to you.';
    for (const loop of [...code.all('ForGenericStatement'), ...code.all('ForNumericStatement')]) {
      const body = loop.body as Node[];
      const last = body.at(-1);
      // `return name` is a way to ask for any one name.
      const judges =
        body.length > 1 ||
        last?.type !== 'ReturnStatement' ||
        (last.arguments as Node[]).some(
          (value) => flow.isCondition(value) && /^(?:Binary|Index|Call|Logical)/.test(value.type),
        );
      if (
        !alwaysReturns(body) ||
        !judges ||
        !body.some((node) => node.type === 'IfStatement' || (node === last && body.length === 1))
      )
        continue;
      yield {
        cause:
          'Every way through this loop ends in `return`, so it never gets past its first pass.',
        effect: 'On the phone only one of the names is ever tested.',
        remedy:
          'Inside the loop, return only when you have found one. Put the other `return` after its `end`.',
        places: [
          code.place({
            ...loop,
            to: (('iterators' in loop ? loop.iterators.at(-1) : loop.end) as Node).to,
          }),
        ],
      };
    }
    for (const { node, side, other, isEquality } of comparisonsIn(evidence)) {
      const call = flow.callBehind(side);
      const name = code.string(flow.variables.resolved(other));
      const isAlone = flow.calls('next').every(({ args }) => args.length === 1);
      if (
        !isEquality ||
        call?.name !== 'next' ||
        !name ||
        !isAlone ||
        !/^f\.(?:lists|tags)$/.test(flow.meaningOf(call.args[0]) ?? '')
      )
        continue;
      const set = flow.meaningOf(call.args[0]) === 'f.lists' ? 'lists' : 'tags';
      const atRisk = evidence.screen.tasks.filter(
        (task) => task[set].length > 1 && task[set].includes(name),
      );
      yield {
        severity: atRisk.length > 0 ? 'warning' : 'note',
        lines: linesOf(atRisk),
        cause: `${code.quote(call.node)} gives just one of a task’s names.`,
        effect,
        remedy: `Look the name up instead: \`${code.text(call.args[0])}[${code.text(other)}]\`.`,
        places: [code.place(node)],
      };
    }
  },
};

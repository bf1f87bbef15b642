import { alwaysReturns, type Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { linesOf } from '../../callback-answers.ts';
import { fixOf, lineBreakAt, operand, removed, replaced, type Change } from '../../edits.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { setMeant } from './set-values.ts';

/** Moves the `return` for "not this one" below the loop. */
function returnAfterLoop({ code }: Evidence, loop: Node, last: Node): Fix | undefined {
  const siblings = loop.parent?.children ?? [];
  const next = siblings[siblings.indexOf(loop) + 1] as Node | undefined;
  const below = (text: string): Change =>
    next
      ? next.type === 'ReturnStatement' && []
      : code.edit({ ...loop, from: loop.to }, lineBreakAt(code, loop) + text);
  const label = 'Test every name, not only the first';
  if (last.type === 'IfStatement') {
    const otherwise = last.children.at(-1) as Node;
    const [exit] = otherwise.children;
    const isSimple =
      otherwise.children.length === 1 &&
      exit.children.every(({ type }) => type.endsWith('Literal'));
    return fixOf(
      label,
      isSimple && removed(code, { ...otherwise, to: exit.to }),
      below(code.text(exit)),
    );
  }
  const [answer] = last.children;
  if (answer?.type.endsWith('Literal'))
    return fixOf(label, removed(code, last), below(code.text(last)));
  // With `not` or `~=` the test may be meant for all the names.
  return fixOf(
    label,
    answer &&
      !/\bnot\b|~=(?! *nil)|== *nil/.test(code.text(answer)) &&
      code.edit(last, `if ${code.text(answer)} then return true end`),
    below('return false'),
  );
}

function* earlyReturns(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  for (const loop of [...code.all('ForGenericStatement'), ...code.all('ForNumericStatement')]) {
    const body = loop.body as Node[];
    const last = body.at(-1) as Node;
    if (!alwaysReturns(body)) continue;
    // `return name` is a way to ask for any one name.
    const judges =
      body.some(({ type }) => type === 'IfStatement') ||
      (body.length === 1 &&
        last.children.some(
          (value) => flow.isCondition(value) && /^(?:Binary|Index|Call|Logical)/.test(value.type),
        ));
    if (!judges) continue;
    const head = ('iterators' in loop ? loop.iterators.at(-1) : loop.end) as Node;
    yield {
      cause: 'This loop always returns at the first name, so it tests only one name.',
      effect: 'On the phone the other names are never tested.',
      remedy:
        'Inside the loop, return only for a name that matches. Put the other `return` after the loop.',
      places: [code.place({ ...loop, to: head.to })],
      fix: returnAfterLoop(evidence, loop, last),
    };
  }
}

function* oneNameCompared(evidence: Evidence): Generator<Finding> {
  const { code, flow, screen } = evidence;
  if (flow.calls('next').some(({ args }) => args.length !== 1)) return;
  for (const { node, side, other, operator, isEquality } of comparisonsIn(evidence)) {
    const call = flow.callBehind(side);
    const name = code.string(flow.variables.resolved(other));
    const set = call?.name === 'next' && setMeant(evidence, call.args[0]);
    if (!isEquality || !set || !name) continue;
    const atRisk = screen.tasks.filter((task) => task[set].length > 1 && task[set].includes(name));
    const lookup = `${operand(code, call.args[0])}[${code.text(other)}]`;
    yield {
      severity: atRisk.length > 0 ? 'warning' : 'note',
      lines: linesOf(atRisk),
      cause: `${code.quote(call.node)} gives only one of a task’s names.`,
      effect:
        'On the phone a task with several names may be missed. You cannot choose which name comes first.',
      remedy: `Look up the name instead: \`${lookup}\`.`,
      places: [code.place(node)],
      fix: fixOf(
        'Test all the names',
        atRisk.length > 0 && replaced(code, node, `${lookup} ${operator} true`, '=='),
      ),
    };
  }
}

export const firstNameOnly: Rule = {
  id: 'first-name-only',
  lesson: 'learn/sets/#trap-a-set-is-not-an-array',
  *check(evidence) {
    yield* earlyReturns(evidence);
    yield* oneNameCompared(evidence);
  },
};

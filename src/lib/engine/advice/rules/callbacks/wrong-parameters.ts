import type { LuaFunction } from '../../../code/flow.ts';
import { baseOf, isWithin, type Node } from '../../../lua/tree.ts';
import { CALLBACKS } from '../../../simpletask/callback-facts.ts';
import { fieldFacts } from '../../../simpletask/fields.ts';
import { comparatorFix } from '../../comparator-fixes.ts';
import { isComparator } from '../../comparator.ts';
import { fixOf } from '../../edits.ts';
import { parameterList, ROLES } from '../../invented/task-arguments.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { withoutLoop, onlyComparing } from './all-tasks-fixes.ts';

type Told = Pick<Finding, 'cause' | 'fix'> & Partial<Finding>;

const NAMES_BY_ROLE = [
  /^(?:t|text|line|raw\w*|task_?(?:text|line))$/i,
  /^(?:f|fields?)$/,
  /^(?:e|ext\w*)$/,
];

/** `(t, e, f)` or `(f, e)`. Names prove nothing alone, so a lookup must also have gone wrong. */
function inWrongOrder(evidence: Evidence, owner: LuaFunction, names: string[]): Told | undefined {
  const { code, seen, callbacks } = evidence;
  const roles = names.map((name) => NAMES_BY_ROLE.findIndex((usual) => usual.test(name)));
  if (names.includes('task')) roles[names.indexOf('task')] = roles.includes(0) ? 1 : 0;
  const isInOrder = roles.every((role, position) => role === position);
  if (names.length < 2 || isInOrder || roles.includes(-1) || new Set(roles).size < roles.length)
    return undefined;
  const wentWrong =
    callbacks.failures.size > 0 ||
    seen
      .misses('string', 'f', 'e')
      .some(
        ({ subject, key }) =>
          subject === 'string' || (subject === 'e') === (!!fieldFacts(key) && key !== 'due'),
      );
  const list = ROLES.map((usual, role) => names[roles.indexOf(role)] ?? usual).join(', ');
  return wentWrong
    ? {
        cause:
          'The arguments are in the wrong order. The app gives the line first, then the fields, then the extensions.',
        fix: fixOf(`Change them to \`(${list})\``, code.edit(parameterList(evidence, owner), list)),
      }
    : undefined;
}

function tell(evidence: Evidence, owner: LuaFunction, name: string): Told | undefined {
  const { code, flow } = evidence;
  const parameters = owner.parameters as Node[];
  const names = parameters.map((parameter) => code.text(parameter));
  if (name === 'onTextSearch')
    return /^(?:search\w*|query|term)$/i.test(names[0]) &&
      /^(?:t|text|line|task\w*)$/.test(names[1])
      ? {
          cause:
            'The arguments are in the wrong order. The app gives the task first, then the search text.',
          fix: fixOf(
            'Swap the two names',
            code.edit(parameters[0], names[1]),
            code.edit(parameters[1], names[0]),
          ),
        }
      : undefined;
  if (name === 'onSort' && isComparator(evidence, owner))
    return {
      cause: '`onSort` tries to compare two tasks, but the app gives it only one task.',
      remedy:
        'Return a text for that task, called its sort key. The app sorts the tasks by their keys.',
      lesson: 'learn/sorting-display/#keys-are-text',
      fix: comparatorFix(evidence, owner),
    };
  const walk = flow
    .calls('ipairs', 'pairs', 'table.sort')
    .find(({ node, args }) => isWithin(node, owner) && flow.meaningOf(args[0]) === 't');
  if (walk)
    return {
      cause: `\`${name}\` expects a table of all tasks, but the app calls it with one task at a time.`,
      remedy: 'Remove the loop, and return the result for one task.',
      fix:
        name === 'onFilter'
          ? withoutLoop(evidence, owner, walk.node.parent)
          : name === 'onSort'
            ? onlyComparing(evidence, owner, walk.args[1])
            : undefined,
    };
  const extra = parameters.slice(3).find((parameter) => {
    const { reads = [], writes = [] } = flow.variables.of(parameter) ?? {};
    return (
      reads.length > 0 &&
      writes.length === 0 &&
      !reads.some(({ parent }) => parent?.type === 'LogicalExpression')
    );
  });
  if (extra && code.variables(name).length === 1)
    return {
      cause: `The app gives \`${name}\` only three arguments, so ${code.quote(extra)} is always \`nil\`.`,
    };
  return inWrongOrder(evidence, owner, names);
}

export const wrongParameters: Rule = {
  id: 'wrong-parameters',
  lesson: 'learn/first-filter/#the-three-arguments',
  *check(evidence) {
    const { code, flow } = evidence;
    for (const [owner, name] of flow.callbacks) {
      const { parameters } = CALLBACKS[name];
      const told = parameters && tell(evidence, owner, name);
      if (!told) continue;
      yield {
        effect: 'On the phone the function gets the wrong values.',
        remedy: `Write \`${name}(${parameters})\`.`,
        places: [code.place(parameterList(evidence, owner))],
        covers: code.nodes
          .filter((node) =>
            node.type === 'Identifier'
              ? isWithin(node, owner)
              : /^[tfe]$/.test(flow.meaningOf(baseOf(node)) ?? ''),
          )
          .map((node) => code.place(node)),
        ...told,
      };
    }
  },
};

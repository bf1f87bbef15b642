import { valueGivenTo } from '../../../code/variables.ts';
import { argumentsOf, baseOf, isTarget, type Node } from '../../../lua/tree.ts';
import { fixOf, removed } from '../../edits.ts';
import { fieldMeantBy } from '../../field-names.ts';
import { partOf, TaskArguments } from '../../invented/task-arguments.ts';
import { definitionOf } from '../../callback-definition.ts';
import { lastReturn } from '../../return-fixes.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { alwaysDecides, asReturns, verdictsIn, type Verdict } from '../../verdicts.ts';
import { type Change, onTheLine } from './assigned-field-fixes.ts';

function changeIn(evidence: Evidence, statement: Node): Change | undefined {
  const { code, flow } = evidence;
  const [target] = statement.children;
  const fieldOf = (node: Node | undefined): string | undefined => {
    const key = node && code.keyOf(node);
    const table = partOf(evidence, baseOf(node));
    return key && /^[tfe]$/.test(table ?? '')
      ? (table !== 'e' && fieldMeantBy(key)) || key
      : undefined;
  };
  if (statement.type === 'CallStatement') {
    const callee = baseOf(target)!;
    const args = argumentsOf(target);
    const [, verb, noun] =
      /^(set|add|insert|append|push)_?(.*)/.exec(code.keyOf(callee) ?? '') ?? [];
    const isOnTask = !!verb && /^[tf]$/.test(partOf(evidence, baseOf(callee)) ?? '');
    const given = args.filter((value) => !/^[tf]$/.test(partOf(evidence, value) ?? ''));
    // With two arguments, `setTag("est", 5)` sets an extension.
    const key = !isOnTask
      ? verb && !noun && fieldOf(flow.callBehind(target)?.args[0])
      : given.length === 2
        ? code.string(given[0])
        : noun && verb !== 'append'
          ? fieldMeantBy(noun)
          : 'end of line';
    return key ? { statement, key, value: args.at(-1) } : undefined;
  }
  const set = fieldOf(baseOf(target));
  const key = set ?? fieldOf(target);
  if (!key) return undefined;
  const name = target.type === 'IndexExpression' ? (target.index as Node) : code.keyOf(target);
  const isAppended = typeof name === 'object' && code.text(name).startsWith('#');
  // A script may keep a value there, for its own use further on.
  const written = set ? baseOf(target)! : target;
  const isReadLater = code.nodes.some(
    (node) =>
      !isTarget(node) &&
      node.from > statement.to &&
      node.from < (flow.variables.of(baseOf(written))?.declaration?.parent?.to ?? Infinity) &&
      (code.text(node) === code.text(target) ||
        (set && code.text(node) === code.text(written) && baseOf(node.parent) !== node) ||
        (!!flow.functionCalled(node) &&
          argumentsOf(node).some((value) => code.text(value) === code.text(baseOf(written)!)))),
  );
  return !(isReadLater && partOf(evidence, baseOf(written)) !== 't')
    ? { statement, key, value: set && !isAppended ? name : valueGivenTo(target) }
    : undefined;
}

/** `task:hide()` or `task.visible = false` in `onFilter`. */
function unreturnedVerdicts(evidence: Evidence): Finding | undefined {
  const { code } = evidence;
  const owner = definitionOf(evidence, 'onFilter');
  const verdicts = owner ? verdictsIn(evidence, owner, owner.parameters as Node[], false) : [];
  const isRead = ({
    statement: {
      children: [target],
    },
  }: Verdict): boolean => code.mentions(code.keyOf(target) ?? '').some((node) => !isTarget(node));
  if (!owner || verdicts.length === 0 || verdicts.some(isRead)) return undefined;
  const returns = asReturns(evidence, owner, verdicts);
  const places = verdicts.map(({ statement }) => code.place(statement));
  return {
    cause: `${code.quote(verdicts[0].statement)} does not show or hide the task. The app uses only what \`onFilter\` returns.`,
    effect: 'On the phone the task stays as it was.',
    remedy: 'Return `true` to show the task, and `false` to leave it out.',
    lesson: 'learn/first-filter/#return-an-answer',
    places,
    covers: [...places, code.place(owner.identifier as Node)],
    fix:
      returns &&
      fixOf(
        'Return `true` or `false`',
        returns.edits,
        alwaysDecides(owner.body as Node[], verdicts) ? [] : lastReturn(code, owner, returns.last),
      ),
  };
}

export const assignedField: Rule = {
  id: 'assigned-field',
  lesson: 'learn/config/#changing-new-tasks',
  *check(evidence) {
    const { code, flow } = evidence;
    const unreturned = unreturnedVerdicts(evidence);
    if (unreturned) {
      yield unreturned;
      return;
    }
    const changes = [...code.all('AssignmentStatement'), ...code.all('CallStatement')]
      .filter((statement) => baseOf(statement.children[0]) && flow.callbackAround(statement))
      .flatMap((statement) => changeIn(evidence, statement) ?? [])
      .sort((a, b) => a.statement.from - b.statement.from);
    if (changes.length === 0) return;
    const inOnAdd = changes.filter(({ statement }) => flow.callbackAround(statement) === 'onAdd');
    const isNew = inOnAdd.length > 0;
    const told = isNew ? inOnAdd : changes;
    const parameters = new TaskArguments(evidence);
    const edits = inOnAdd.map((change) => {
      const lua = onTheLine(evidence, change, parameters.nameAt('t', change.statement) ?? 't');
      return lua === ''
        ? removed(code, change.statement)
        : !!lua && code.edit(change.statement, lua);
    });
    const places = told.map(({ statement }) => code.place(statement));
    yield {
      cause: `${code.quote(told[0].statement)} does not change the task, because the app uses only what a callback returns.`,
      effect: 'On the phone the task stays as it was.',
      remedy: isNew
        ? 'Change the line itself, and return it.'
        : 'Return the result. A script can change only a new task, with `onAdd`.',
      lesson: isNew ? undefined : 'reference/what-scripts-cannot-do/#change-a-task-that-exists',
      places,
      covers: places,
      fix: fixOf('Change the line itself', ...edits, parameters.edits()),
    };
  },
};

import { argumentsOf, baseOf, isInLoop, isLoop, isTarget, type Node } from '../../lua/tree.ts';
import type { Evidence } from '../rule.ts';
import { testsIn } from './explore.ts';

const PLAIN_CALLS = /^(?:os\.(?:time|difftime)|math\.(?:floor|ceil|min|max)|tonumber|next|type)$/;

/**
 * Whether a test reads only things whose every kind of value the made-up tasks have: priorities,
 * names that are written out, and dates and numbers around its bounds. Text is not among them, so
 * a search that never matched proves nothing.
 */
function isExplored({ code, flow, trial }: Evidence, test: Node): boolean {
  const isPlain = (node: Node): boolean => {
    const call = flow.callBehind(node);
    if (call?.name === 'os.date')
      return (
        /^(?:\*t|%Y-%m-%d)$/.test(String(trial.profile.constantOf(call.args[0]))) &&
        !flow.dependsOnTask(call.node)
      );
    if (call)
      return (
        PLAIN_CALLS.test(call.name) &&
        (call.name !== 'next' ||
          /nil$/.test(code.text(node.parent ?? node)) ||
          flow.isCondition(node))
      );
    const { writes = [], declaration } = flow.variables.of(node) ?? {};
    if (writes.length > 1 || declaration?.parent?.type.startsWith('For')) return false;
    if (node.type === 'IndexExpression')
      return (
        code.keyOf(node) !== undefined || trial.profile.constantOf(node.index as Node) !== undefined
      );
    if (node.type === 'UnaryExpression') return node.operator !== '#';
    if (
      node.type === 'BinaryExpression' &&
      /^(?:[-+*/%^]|\.\.)$/.test(node.operator) &&
      flow.dependsOnTask(node)
    ) {
      const isOfDates = ![...flow.sourcesOf(node)].some((source) =>
        flow.meaningOf(source)?.startsWith('e.'),
      );
      return (
        isOfDates &&
        (/[-+]/.test(node.operator) ||
          (node.operator === '/' && trial.profile.constantOf(node.right as Node) === 86_400))
      );
    }
    const isUsed =
      node.parent?.type !== 'FunctionDeclaration' &&
      (baseOf(node.parent) !== node || node.type !== 'Identifier');
    return (
      !isLoop(node) &&
      !(isUsed && /^(?:t|f\.text|f\.recurrence|search)$/.test(flow.meaningOf(node) ?? ''))
    );
  };
  return [...flow.sourcesOf(test)].every(isPlain);
}

/** Whether every key that the script reads of `f` and `e` is written out, so that the made-up tasks could vary it. */
function namesItsKeys({ code, flow }: Evidence): boolean {
  const parameters = [...flow.callbacks.keys()].flatMap(({ parameters }) => parameters as Node[]);
  const isFollowed = (node: Node): boolean => {
    const { parent } = node;
    if (!parent || isTarget(node)) return true;
    if (baseOf(parent) === node) return code.keyOf(parent) !== undefined;
    const helper = flow.functionCalled(parent);
    const receiver = helper
      ? (helper.parameters[argumentsOf(parent).indexOf(node)] as Node | undefined)
      : undefined;
    return helper
      ? !receiver || !!flow.meaningOf(receiver)
      : /^(?:FunctionDeclaration|LocalStatement)$/.test(parent.type);
  };
  return (
    parameters.every(
      (name) => flow.meaningOf(name) !== undefined || !flow.variables.of(name)?.reads.length,
    ) &&
    code.variables().every((node) => !/^[fe]$/.test(flow.meaningOf(node) ?? '') || isFollowed(node))
  );
}

export const wentBothWays = ({ trial }: Evidence, node: Node): boolean =>
  !!trial.profile.of(node)?.wasTrue && !!trial.profile.of(node)?.wasFalse;

/** Whether the made-up tasks can be trusted to have shown all that the script can do. */
export function isConclusive(evidence: Evidence): boolean {
  const { code, flow, trial, callbacks } = evidence;
  const remembers = Object.values(callbacks.logs).some(({ stores }) => stores);
  const isSettled = (test: Node): boolean =>
    !trial.profile.of(test) ||
    // Going both ways on some pass does not show what all the passes can do together.
    (wentBothWays(evidence, test) && !isInLoop(test)) ||
    isExplored(evidence, test);
  return (
    trial.isComplete && !remembers && namesItsKeys(evidence) && testsIn(code, flow).every(isSettled)
  );
}

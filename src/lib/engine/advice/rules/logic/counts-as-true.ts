import { baseOf, type Node } from '../../../lua/tree.ts';
import { sampleOf } from '../../reruns.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

const MEANT_AS_NO = /^(?:0|-1|false|nil|no|hide|)$/i;

function why(
  { code, flow, trial, screen }: Evidence,
  node: Node,
): Pick<Finding, 'cause' | 'remedy' | 'fix'> | undefined {
  const types = trial.profile.typesOf(node);
  const call = flow.callBehind(node)?.name;
  if (call === 'string.gsub' || call === 'string.gmatch')
    return {
      cause: `\`${call.slice(7)}\` gives an answer whether or not it finds anything, and that counts as true.`,
      remedy: 'To test for text, use `find`.',
    };
  // `if helper then helper() end` asks whether it exists.
  const isCalled = flow.variables
    .of(node)
    ?.reads.some(({ parent }) => parent && flow.functionCalled(parent));
  if (
    types.join() === 'function' &&
    !isCalled &&
    flow.variables.resolved(node).type === 'FunctionDeclaration'
  )
    return {
      cause: `${code.quote(node)} is a function that is never called, and a function counts as true.`,
      remedy: `Call it with its arguments in brackets, as in \`${code.text(node)}(…)\`.`,
    };

  const key = /^e\.(.+)/.exec(flow.meaningOf(node) ?? '')?.[1];
  // A value that is read elsewhere too is only being tested for its presence here.
  const isOnlyUse = node.type !== 'Identifier' || flow.variables.of(node)?.reads.length === 1;
  const values =
    key && code.mentions(key).length === 1 && isOnlyUse
      ? sampleOf(screen.tasks).flatMap(({ extensions }) =>
          extensions.flatMap(([name, value]) => (name === key ? value : [])),
        )
      : [];
  const off =
    values.every((value) => /^(?:[01]|true|false|yes|no)$/i.test(value)) &&
    values.find((value) => MEANT_AS_NO.test(value));
  if (off)
    return {
      cause: `A task has \`${key}:${off}\`, and the text “${off}” counts as true. Only \`nil\` and \`false\` are false.`,
      remedy: `Compare ${code.quote(node)} with the value that means yes.`,
    };

  const no = trial.profile.valuesOf(node).find((value) => MEANT_AS_NO.test(String(value)));
  const isGuard =
    node.parent?.type === 'LogicalExpression' &&
    node.parent.left === node &&
    code.text(node.parent.right as Node).includes(code.text(node));
  // What can also be nil is being tested for that.
  if (
    no === undefined ||
    isGuard ||
    (no !== 'false' && types.some((type) => type === 'nil' || type === 'boolean')) ||
    (no === '' && node.type !== 'StringLiteral')
  )
    return undefined;
  if (
    /^e(?:\.|$)|^f\.text$|^t$/.test(
      flow.meaningOf(node) ?? flow.meaningOf(baseOf(node) ?? node) ?? '',
    )
  )
    return undefined;
  const isWritten = node.type.endsWith('Literal');
  return {
    cause: `${code.quote(node)} ${isWritten ? 'counts' : `can be \`${JSON.stringify(no)}\`, which counts`} as true. In Lua only \`nil\` and \`false\` are false.`,
    remedy: isWritten
      ? 'Write `false`, without quotes.'
      : `Compare it, as in \`${code.text(node).slice(0, 30)} ${typeof no === 'number' ? '> 0' : `~= "${no}"`}\`.`,
    fix:
      isWritten && node.parent?.type === 'ReturnStatement'
        ? code.replace(node, 'false')
        : undefined,
  };
}

export const countsAsTrue: Rule = {
  id: 'counts-as-true',
  lesson: 'learn/nil-dots-nesting/#only-nil-and-false-are-false',
  *check(evidence) {
    const { code, flow } = evidence;
    for (const node of code.nodes) {
      // Printing `if 0 then` is a way to find this out, and no mistake.
      const told =
        node.type !== 'LogicalExpression' &&
        flow.callbacks.size > 0 &&
        flow.isCondition(node) &&
        why(evidence, node);
      if (told)
        yield {
          ...told,
          effect: 'On the phone that is a yes.',
          places: [code.place(node)],
        };
    }
  },
};

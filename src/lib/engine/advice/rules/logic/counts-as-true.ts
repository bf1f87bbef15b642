import { trailOf } from '../../../code/origins.ts';
import { baseOf, type Node } from '../../../lua/tree.ts';
import { fieldFacts } from '../../../simpletask/fields.ts';
import { asTaskPart, fixOf, parameterAt, replaced } from '../../edits.ts';
import { lookupOf } from '../../field-names.ts';
import { sampleOf } from '../../reruns.ts';
import type { Evidence, Rule, Told } from '../../rule.ts';

const MEANT_AS_NO = /^(?:0|-1|false|nil|no|hide|)$/i;
const YES_FOR: Record<string, string | undefined> = { 0: '1', false: 'true', no: 'yes' };

function ofFunction(evidence: Evidence, node: Node): Told | undefined {
  const { code, flow, trial } = evidence;
  const call = flow.callBehind(node)?.name;
  if (call === 'string.gsub' || call === 'string.gmatch')
    return {
      cause: `\`${call.slice(7)}\` returns a value even when it finds nothing. That value counts as true.`,
      remedy: 'To test for text, use `find`.',
    };
  const helper = flow.variables.resolved(node);
  // `if helper then helper() end` asks whether it exists.
  const isCalled = flow.variables
    .of(node)
    ?.reads.some(({ parent }) => parent && flow.functionCalled(parent));
  if (
    helper.type !== 'FunctionDeclaration' ||
    isCalled ||
    trial.profile.typesOf(node).join() !== 'function'
  )
    return undefined;
  // A parameter whose fields are read is `f`, whatever it is called.
  const given = (helper.parameters as Node[]).map((name) => {
    const readsFields = flow.variables
      .of(name)
      ?.reads.some(({ parent }) => parent && fieldFacts(code.keyOf(parent) ?? ''));
    const usual = readsFields ? 'f' : code.text(name);
    return /^[tfe]$/.test(usual) ? parameterAt(evidence, node, usual) : undefined;
  });
  return {
    cause: `${code.quote(node)} is a function that is never called, and a function counts as true.`,
    remedy: `Call it with its arguments in parentheses, as in \`${code.text(node)}(…)\`.`,
    fix: fixOf(
      'Call the function',
      ...given.map((own) => own?.edits),
      code.edit(node, `${code.text(node)}(${given.map((own) => own?.name).join(', ')})`),
    ),
  };
}

function ofExtension({ code, flow, screen }: Evidence, node: Node): Told | undefined {
  const key = /^e\.(.+)/.exec(flow.meaningOf(node) ?? '')?.[1];
  // A value that is read elsewhere too is only being tested for its presence here.
  const isOnlyUse = node.type !== 'Identifier' || flow.variables.of(node)?.reads.length === 1;
  if (!key || code.mentions(key).length > 1 || !isOnlyUse) return undefined;
  const values = sampleOf(screen.tasks).flatMap(({ extensions }) =>
    extensions.flatMap(([name, value]) => (name === key ? value : [])),
  );
  const no =
    values.every((value) => /^(?:[01]|true|false|yes|no)$/i.test(value)) &&
    values.find((value) => MEANT_AS_NO.test(value));
  if (!no) return undefined;
  const yes = YES_FOR[no];
  return {
    cause: `A task has \`${key}:${no}\`, and the text “${no}” counts as true.`,
    remedy: `Only \`nil\` and \`false\` are false. Compare ${code.quote(node)} with the value that means yes.`,
    fix: fixOf(
      `Test for \`${key}:${yes}\``,
      !!yes && replaced(code, node, `${code.text(node)} == "${yes}"`, '=='),
    ),
  };
}

/** `return "@home"`, where the name should be looked up. */
function ofName(evidence: Evidence, node: Node): Told | undefined {
  const { code, flow } = evidence;
  const lookup = lookupOf(code.string(node));
  if (
    !lookup ||
    node.parent?.type === 'LogicalExpression' ||
    flow.callbackAround(node) !== 'onFilter'
  )
    return undefined;
  return {
    cause: `${code.quote(node)} is only text, and any text counts as true.`,
    remedy: `Look up the name: \`${lookup}\`.`,
    fix: fixOf('Look up the name', asTaskPart(evidence, node, lookup)),
  };
}

/** `return { visible = … }` */
function ofTable({ code }: Evidence, node: Node): Told | undefined {
  const isReturned =
    node.type === 'TableConstructorExpression' && node.parent?.type === 'ReturnStatement';
  const answer =
    isReturned &&
    node.children.find((field) => /^(?:visible|show|include|keep|match) *=/.test(code.text(field)));
  return answer
    ? {
        cause: 'This returns a table, and any table counts as true.',
        remedy: 'Return `true` or `false`, with no table around it.',
        fix: fixOf('Return only the condition', code.edit(node, code.text(answer.children[1]))),
      }
    : undefined;
}

function ofValue(evidence: Evidence, node: Node): Told | undefined {
  const { code, flow, trial } = evidence;
  const no = trial.profile.valuesOf(node).find((value) => MEANT_AS_NO.test(String(value)));
  if (no === undefined) return undefined;
  const isGuard =
    node.parent?.type === 'LogicalExpression' &&
    node.parent.left === node &&
    code.text(node.parent.right as Node).includes(code.text(node));
  // What can also be nil is being tested for that.
  const mayBeFalse =
    no !== 'false' &&
    trial.profile.typesOf(node).some((type) => type === 'nil' || type === 'boolean');
  const isTaskText = /^e(?:\.|$)|^f\.text$|^t$/.test(
    flow.meaningOf(node) ?? flow.meaningOf(baseOf(node) ?? node) ?? '',
  );
  if (isGuard || mayBeFalse || isTaskText || (no === '' && node.type !== 'StringLiteral'))
    return undefined;

  const isWritten = node.type.endsWith('Literal');
  const words = trailOf(evidence, node).origins.map((origin) => {
    const word = code.string(origin) ?? code.text(origin);
    const isWord =
      origin.type === 'BooleanLiteral' ||
      ((isWritten || origin.type === 'StringLiteral') &&
        /^(?:true|yes|show)$/i.test(word) !== MEANT_AS_NO.test(word));
    return isWord && code.edit(origin, String(!MEANT_AS_NO.test(word)));
  });
  return {
    cause: `${code.quote(node)} ${isWritten ? 'counts' : `can be \`${JSON.stringify(no)}\`, which counts`} as true, because only \`nil\` and \`false\` are false in Lua.`,
    remedy: isWritten
      ? 'Write `false`, without quotes.'
      : `Compare it, as in \`${code.text(node).slice(0, 30)} ${typeof no === 'number' ? '> 0' : `~= "${no}"`}\`.`,
    fix:
      no === 0 && !isWritten
        ? fixOf('Test whether it is not 0', replaced(code, node, `${code.text(node)} ~= 0`, '~='))
        : fixOf('Use `true` and `false`, without quotes', ...words),
  };
}

export const countsAsTrue: Rule = {
  id: 'counts-as-true',
  lesson: 'learn/nil-dots-nesting/#only-nil-and-false-are-false',
  *check(evidence) {
    const { code, flow } = evidence;
    // Printing `if 0 then` is a way to find this out, and no mistake.
    if (flow.callbacks.size === 0) return;
    for (const node of code.nodes) {
      // The `not` of `not n < 5` has an error of its own.
      if (
        node.parent?.type === 'UnaryExpression' &&
        node.parent.parent?.type === 'BinaryExpression'
      )
        continue;
      if (node.type === 'LogicalExpression' || !flow.isCondition(node)) continue;
      const told =
        ofFunction(evidence, node) ??
        ofName(evidence, node) ??
        ofTable(evidence, node) ??
        ofExtension(evidence, node) ??
        ofValue(evidence, node);
      if (told)
        yield {
          ...told,
          effect: 'On the phone this condition is then true.',
          places: [code.place(node)],
        };
    }
  },
};

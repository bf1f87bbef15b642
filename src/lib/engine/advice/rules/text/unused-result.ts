import type { LuaFunction } from '../../../code/flow.ts';
import {
  baseOf,
  enclosingFunction,
  isCall,
  isWithin,
  type Node,
  type NodeOf,
} from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { CALLBACKS } from '../../../simpletask/callback-facts.ts';
import { fixOf, operand, ranked } from '../../edits.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

const CHANGES_TEXT = /^string\.(?:gsub|lower|upper|sub|rep|reverse)$/;
const ONLY_ANSWERS =
  /^(?:string\.(?:find|match|format|len)|table\.concat|os\.(?:date|time)|math\.(?!random)\w+|tonumber|tostring|next)$/;

function onlyAnswers({ code, flow }: Evidence, helper: LuaFunction): boolean {
  const inside = code.nodes.filter((node) => isWithin(node, helper));
  const isOwn = (target: Node): boolean =>
    isWithin(flow.variables.of(target)?.declaration ?? code.nodes[0], helper) &&
    !!flow.variables.of(target)?.declaration;
  const acts = (node: Node): boolean =>
    node.type === 'CallStatement' ||
    (node.type === 'AssignmentStatement' && !(node.variables as Node[]).every(isOwn));
  return (
    !inside.some(acts) &&
    inside.some((node) => node.type === 'ReturnStatement' && node.arguments.length > 0)
  );
}

/** `gsub` with a function that does something else is a way to loop. */
function onlyReplaces(evidence: Evidence, replacement: Node): boolean {
  const { code, flow } = evidence;
  const value = flow.variables.resolved(replacement);
  const mayAct = (node: Node): boolean =>
    isCall(node) &&
    isWithin(node, value) &&
    ![CHANGES_TEXT, ONLY_ANSWERS].some((kind) => kind.test(flow.callBehind(node)?.name ?? ''));
  return value.type === 'FunctionDeclaration'
    ? onlyAnswers(evidence, value) && !code.nodes.some(mayAct)
    : /^(?:StringLiteral|BinaryExpression|TableConstructorExpression)$/.test(value.type) ||
        CHANGES_TEXT.test(code.text(value));
}

/** The variable at the start of `text:lower():gsub(…)`. */
function changedText(evidence: Evidence, call: Node): string | undefined {
  const { name = '', args: [text] = [] } = evidence.flow.callBehind(call) ?? {};
  if (!text || !CHANGES_TEXT.test(name)) return undefined;
  return /^(?:Identifier|MemberExpression)$/.test(text.type)
    ? evidence.code.text(text)
    : changedText(evidence, text);
}

function* discarded(evidence: Evidence, statement: NodeOf<'CallStatement'>): Generator<Finding> {
  const { code, flow } = evidence;
  const call = statement.expression as Node;
  const { name = '', args = [] } = flow.callBehind(call) ?? {};
  const helper = flow.functionCalled(call);
  const isLoop = name === 'string.gsub' && !(args[2] && onlyReplaces(evidence, args[2]));
  if (
    !enclosingFunction(call) ||
    isLoop ||
    !(helper ? onlyAnswers(evidence, helper) : CHANGES_TEXT.test(name) || ONLY_ANSWERS.test(name))
  )
    return;
  const target = changedText(evidence, call);
  const isLast = enclosingFunction(call)?.body.at(-1) === statement;
  yield {
    cause: `${code.quote(call)} ${CHANGES_TEXT.test(name) ? 'returns new text and does not change the old text' : 'returns a result'}. Nothing uses the result.`,
    effect: 'On the phone this line does nothing.',
    remedy:
      target && !isLast
        ? `Store it: \`${target} = …\`.`
        : 'Put `return` in front of it, or store it in a variable.',
    places: [code.place(call)],
    explains: isLast
      ? evidence.callbacks.logs[flow.callbackAround(call) ?? 'onFilter']?.definition
      : undefined,
    fix:
      isLast || target
        ? {
            label: isLast ? 'Return the result' : `Store the result in \`${target}\``,
            edits: [
              code.edit({ ...statement, to: statement.from }, isLast ? 'return ' : `${target} = `),
            ],
          }
        : undefined,
  };
}

function asOneValue(
  { code, flow }: Evidence,
  callback: string,
  statement: Node,
): (Fix | undefined)[] {
  const [first, ...others] = statement.children;
  const joined = (label: string, joint: string): Fix | undefined =>
    fixOf(
      label,
      code.edit(
        statement,
        `return ${statement.children.map((value) => operand(code, value)).join(joint)}`,
      ),
    );
  if (others.every((value) => /^[fe]$/.test(flow.meaningOf(value) ?? '')))
    return [
      fixOf('Return only the first value', code.edit(statement, `return ${code.text(first)}`)),
    ];
  if (/^on(?:Sort|Display)$/.test(callback))
    return [joined('Join the values into one text', ' .. " " .. ')];
  if (callback !== 'onFilter' || others.some(({ type }) => type.endsWith('Literal'))) return [];
  const both = [
    joined('Show a task if all conditions are true', ' and '),
    joined('Show a task if one condition is true', ' or '),
  ];
  // Two names of one set are a choice.
  const set = flow.meaningOf(baseOf(first));
  const isChoice =
    set?.includes('.') && others.every((value) => flow.meaningOf(baseOf(value)) === set);
  return isChoice ? both.reverse() : both;
}

export const unusedResult: Rule = {
  id: 'unused-result',
  lesson: 'learn/patterns/#trap-nothing-changes-in-place',
  *check(evidence) {
    const { code, flow } = evidence;
    for (const statement of code.all('CallStatement')) yield* discarded(evidence, statement);
    for (const statement of code.all('ReturnStatement')) {
      const name = flow.callbacks.get(enclosingFunction(statement) as LuaFunction);
      if (!name || statement.arguments.length < 2 || !CALLBACKS[name].parameters) continue;
      yield {
        cause: `\`${name}\` returns ${statement.arguments.length} values, but the app uses only the first.`,
        effect: 'On the phone the other values do nothing.',
        remedy:
          name === 'onFilter'
            ? 'Join conditions with `and` or `or`.'
            : 'Join them into one text with `..`.',
        places: [code.place(statement)],
        ...ranked(...asOneValue(evidence, name, statement)),
      };
    }
    for (const node of code.all('AssignmentStatement')) {
      const [target, value] = node.children;
      if (node.children.length !== 2 || code.text(target) !== code.text(value)) continue;
      yield {
        cause: `${code.quote(node)} changes nothing. Two dashes start a comment. They do not subtract.`,
        effect: 'On the phone the value stays as it was.',
        remedy: `To count down, write \`${code.text(target)} = ${code.text(target)} - 1\`.`,
        places: [code.place(node)],
      };
    }
  },
};

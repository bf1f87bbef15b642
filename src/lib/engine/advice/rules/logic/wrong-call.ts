/** Errors that come from how a function is called: its name, its dot or colon, its brackets, or its arguments. */
import {
  argumentsOf,
  baseOf,
  enclosingFunction,
  isCall,
  isWithin,
  type Node,
} from '../../../lua/tree.ts';
import type { Failure } from '../../../simpletask/callbacks.ts';
import { fixOf, removedWithGap } from '../../edits.ts';
import { ROLES, TaskArguments } from '../../invented/task-arguments.ts';
import { keysOf, LIBRARIES } from '../../libraries.ts';
import type { Evidence, Told } from '../../rule.ts';
import { likelyName } from '../../vocabulary.ts';

/** What is wrong with a node such as `a.b`, and what should stand in place of its end. */
function wrongMember(
  { code, flow, callbacks }: Evidence,
  node: Node,
): [cause: string, lua: string] | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  const { name } = node.identifier;
  const owner = code.text(node.base as Node);
  const isCalled = isCall(node.parent) && baseOf(node.parent) === node;
  const isLibrary = LIBRARIES.includes(owner);
  const known = keysOf(callbacks, isLibrary ? owner : 'string');
  const isOwn = flow.variables.resolved(node.base as Node).type === 'TableConstructorExpression';
  if (isLibrary && node.indexer === ':') return ['needs a dot, not a colon', `.${name}`];
  if (owner === 'os' && !isCalled && name === 'time' && 'operator' in node.parent!)
    return ['is a function, so it needs parentheses after it', '.time()'];
  if (!isCalled || isOwn) return undefined;
  if (known.includes(name))
    return isLibrary || node.indexer === ':' ? undefined : ['needs a colon, not a dot', `:${name}`];
  const meant =
    known.find((other) => [...other].sort().join() === [...name].sort().join()) ??
    likelyName(name, known);
  return meant && code.mentions(name).every(({ parent }) => isCall(parent))
    ? ['is not a function that Lua has', node.indexer + meant]
    : undefined;
}

/** `check()` for `function check(t, f, e)`. At the top level there is no task to give. */
function missingArguments(evidence: Evidence, inside: Node): Told | undefined {
  const { code, flow } = evidence;
  const helper = enclosingFunction(inside);
  const names = (helper?.parameters ?? []).map((name) => code.text(name as Node));
  const calls = code
    .all('CallExpression')
    .filter(
      (call) =>
        helper && flow.functionCalled(call) === helper && argumentsOf(call).length < names.length,
    );
  if (calls.length === 0 || !names.every((name) => ROLES.includes(name))) return undefined;
  const parameters = new TaskArguments(evidence);
  const edits = calls.map((call) => {
    if (call.parent?.parent?.type === 'Chunk' && call.parent.type === 'CallStatement')
      return removedWithGap(code, call.parent);
    const list = parameters.fill(names.map((name) => `$${name}`).join(', '), call);
    return !!list && code.edit({ ...call, from: baseOf(call)!.to }, `(${list})`);
  });
  const isApps = flow.callbacks.has(helper!);
  const remedy = isApps
    ? 'Remove this call, because the app calls the function'
    : 'Give the function all its arguments';
  return {
    cause: `${code.quote(calls[0])} calls the function without the task.`,
    remedy: `${remedy}.`,
    fix: fixOf(remedy, ...edits, parameters.edits()),
  };
}

export function explainWrongCall(evidence: Evidence, { fault }: Failure): Told | undefined {
  const { code, flow } = evidence;
  const { site } = fault;
  if (!site || !('culprit' in fault)) return undefined;
  const onLine = code.nodes.filter(
    (node) =>
      /Member|Call|Index/.test(node.type) &&
      node.chunk === site.chunk &&
      code.place(node)?.line === site.line,
  );

  const members = onLine.flatMap((node) => {
    const wrong = wrongMember(evidence, node);
    return wrong
      ? {
          node,
          cause: wrong[0],
          edit: code.edit({ ...node, from: node.to - code.keyOf(node)!.length - 1 }, wrong[1]),
        }
      : [];
  });
  const first = members.at(-1);
  if (first) {
    const meant = `\`${code.text(first.node).replace(/[.:]\w+$/, first.edit.insert)}\``;
    return {
      cause: `${code.quote(first.node)} ${first.cause}.`,
      remedy: `Write ${meant}.`,
      fix: fixOf(
        `Change it to ${meant}`,
        members.map(({ edit }) => edit),
      ),
    };
  }

  for (const call of onLine.filter(
    (node) => isCall(node) && fault.kind === 'call' && isWithin(site, node),
  )) {
    const callee = baseOf(call)!;
    const args = argumentsOf(call);
    if (
      args.length !== 1 ||
      fault.culprit.type !== 'table' ||
      !/^(?:e|f\.\w+)$/.test(flow.meaningOf(callee) ?? '')
    )
      continue;
    const meant = `${code.text(callee)}[${code.text(args[0])}]`;
    return {
      cause: `${code.quote(callee)} is a table, so it needs square brackets, not parentheses.`,
      remedy: `Write \`${meant}\`.`,
      fix: code.replaceAll(call, meant),
    };
  }
  return fault.culprit.type === 'nil' && !fault.culprit.origin && onLine[0]
    ? missingArguments(evidence, onLine[0])
    : undefined;
}

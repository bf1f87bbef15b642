/**
 * Rewrites a script so that it reports each value as it works it out: `f.due` becomes
 * `trace(7, f.due)`. The rewritten script only ever runs in a state of its own.
 */
import type { ChunkName, Token } from '../lua/syntax.ts';
import { isCall, isTarget, isVariable, type Node } from '../lua/tree.ts';
import type { Value } from '../lua/value.ts';
import { native } from '../lua/vm/index.ts';
import { applyEdits } from '../problem.ts';
import type { Rewriter } from '../simpletask/callbacks.ts';
import type { Code } from './code.ts';

/** `start`: a statement is about to run. `enter`: a function or a pass of a loop begins, with these values. */
export type Moment = 'value' | 'start' | 'enter';
export type Listener = (node: Node, moment: Moment, values: Value[]) => void;

export const TRACE = '__trace';
const MOMENTS: Moment[] = ['value', 'start', 'enter'];

/** The part of a name such as `a.b` after `function`, or of a list of names being declared. */
function isDeclared(node: Node): boolean {
  let top = node;
  while (top.parent?.type === 'MemberExpression') top = top.parent;
  const { parent } = top;
  if (parent?.type === 'FunctionDeclaration') return true;
  if (parent?.type === 'ForNumericStatement') return parent.variable === node;
  return (
    isTarget(node) ||
    (parent?.type === 'ForGenericStatement' && parent.variables.some((name) => name === node))
  );
}

function isReported(node: Node): boolean {
  const { parent } = node;
  const isBase = !!parent && 'base' in parent && parent.base === node;
  if (isDeclared(node) || (isBase && isCall(parent))) return false;
  if (node.type === 'Identifier') return isVariable(node) && !isBase;
  // A long chain of one operator would nest too deeply, and its parts say all there is to say.
  if (
    node.type === 'LogicalExpression' ||
    (node.type === 'BinaryExpression' && node.operator === '..')
  )
    return !(parent?.type === node.type && parent.operator === node.operator);
  if (node.type.endsWith('Literal'))
    return (
      node.type !== 'VarargLiteral' &&
      (parent?.type === 'LogicalExpression' || (!!parent && 'condition' in parent))
    );
  return node.type !== 'TableConstructorExpression' && node.type.endsWith('Expression');
}

function namesEntered(node: Node): string[] | undefined {
  const names =
    node.type === 'FunctionDeclaration'
      ? node.parameters
      : node.type === 'ForGenericStatement'
        ? node.variables
        : node.type === 'ForNumericStatement'
          ? [node.variable]
          : undefined;
  return names?.flatMap((name) => (name.type === 'Identifier' ? name.name : []));
}

const isStatement = (node: Node): boolean =>
  node.type !== 'LabelStatement' &&
  !!node.parent &&
  'body' in node.parent &&
  node.parent.body.some((inner) => inner === node);

function rewritten(
  code: Code,
  chunk: ChunkName,
  source: string,
  tokens: Token[],
  withStatements: boolean,
): string {
  const texts = new Map<number, { closing: string; opening: string }>();
  const at = (offset: number): { closing: string; opening: string } =>
    texts.get(offset) ?? texts.set(offset, { closing: '', opening: '' }).get(offset)!;

  // Parents come before their children, so the outer call opens first.
  code.nodes.forEach((node, index) => {
    if (node.chunk !== chunk) return;
    const call = (moment: Moment): string =>
      ` ${TRACE}(${index * MOMENTS.length + MOMENTS.indexOf(moment)}`;
    const wrap = (from: number, to: number): void => {
      at(from).opening += `${call('value')}, `;
      at(to).closing += ')';
    };
    if (withStatements && isStatement(node)) at(node.from).opening += `${call('start')});`;
    const names = withStatements ? namesEntered(node) : undefined;
    const first = 'body' in node ? (node.body[0] as Node | undefined) : undefined;
    if (names && first) at(first.from).opening += `${[call('enter'), ...names].join(', ')});`;

    if (node.type === 'ReturnStatement') {
      if (node.arguments.length === 0) at(node.from).opening += `${call('value')});`;
      else wrap(node.from + 'return'.length, node.to - Number(source[node.to - 1] === ';'));
    } else if (
      (node.type === 'LocalStatement' || node.type === 'AssignmentStatement') &&
      node.init.length > 0 &&
      withStatements
    ) {
      const after = (node.variables.at(-1) as Node).to;
      wrap(tokens.find(({ from }) => from >= after)?.to ?? after, node.to);
    } else if (isReported(node)) wrap(node.from, node.to);
  });
  const edits = [...texts].map(([offset, { closing, opening }]) => ({
    from: offset,
    to: offset,
    insert: closing + opening,
  }));
  return `local ${TRACE} = ...; return (function(...) ${applyEdits(source, edits)}\nend)()`;
}

/** Without `withStatements`, only expressions and returns are reported, which is quicker. */
export function instrument(code: Code, listener: Listener, withStatements: boolean): Rewriter {
  const argument = native(TRACE, (call) => {
    const id = call.number(1);
    const values = call.from(2);
    listener(code.nodes[Math.floor(id / MOMENTS.length)], MOMENTS[id % MOMENTS.length], values);
    return values;
  });
  const sources = new Map<ChunkName, string>();
  return (chunk, source) => {
    const { tokens } = code.parsed(chunk) ?? {};
    if (tokens && !sources.has(chunk))
      sources.set(chunk, rewritten(code, chunk, source, tokens, withStatements));
    return { source: sources.get(chunk) ?? source, argument };
  };
}

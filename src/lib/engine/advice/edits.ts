/** The parts that fixes are made of. They keep the reader's names, comments and layout. */
import type { Code } from '../code/code.ts';
import type { LuaFunction } from '../code/flow.ts';
import { ancestors, baseOf, type Node, type Span } from '../lua/tree.ts';
import type { Edit, Fix } from '../problem.ts';
import type { Evidence } from './rule.ts';

/** Undefined where a change cannot be made. */
export type Change = Edit | Edit[] | undefined | false;

/** From the loosest to the tightest. */
const OPERATORS = ['or', 'and', '== ~= < > <= >=', '..', '+ -', '* / %', 'not #', '^'];
const strengthOf = (operator: string): number =>
  OPERATORS.findIndex((group) => group.split(' ').includes(operator));

/** No fix unless every change can be made. An edit inside the text that another replaces is left out. */
export function fixOf(label: string, ...changes: Change[]): Fix | undefined {
  const all = changes.flat();
  if (all.length === 0 || !all.every((edit) => !!edit)) return undefined;
  const edits = [...new Map(all.map((edit) => [JSON.stringify(edit), edit])).values()];
  const isInside = (inner: Edit, outer: Edit): boolean =>
    inner !== outer &&
    inner.source === outer.source &&
    outer.from < inner.to &&
    inner.from < outer.to &&
    outer.to - outer.from > inner.to - inner.from;
  return { label, edits: edits.filter((inner) => !edits.some((outer) => isInside(inner, outer))) };
}

/** The likeliest of some fixes, and the rest. */
export function ranked(...fixes: (Fix | undefined)[]): { fix?: Fix; otherFixes?: Fix[] } {
  const [fix, ...otherFixes] = fixes.filter((offer) => !!offer);
  return { fix, otherFixes };
}

export const isInBrackets = (code: Code, node: Span): boolean =>
  /\(\s*$/.test(code.text({ ...node, from: Math.max(0, node.from - 40), to: node.from })) &&
  /^\s*\)/.test(code.text({ ...node, from: node.to, to: node.to + 40 }));

/** Replaces an expression with one whose loosest operator is `operator`, in brackets if it needs them there. */
export function replaced(code: Code, node: Node, text: string, operator: string): Edit {
  const { parent } = node;
  const outer = parent && 'operator' in parent ? parent.operator : undefined;
  const isLoose =
    baseOf(parent) === node ||
    parent?.type === 'UnaryExpression' ||
    (!!outer &&
      !(outer === operator && /^(?:and|or|\.\.|\*)$/.test(outer)) &&
      (strengthOf(outer) >= strengthOf(operator) || operator === 'and'));
  return code.edit(node, isLoose && !isInBrackets(code, node) ? `(${text})` : text);
}

/** A node's text, fit to stand before `:` or beside any operator. */
export const operand = (code: Code, node: Node): string =>
  /^(?:Binary|Logical|Unary|String)(?!Call)/.test(node.type)
    ? `(${code.text(node)})`
    : code.text(node);

export const wrapped = (code: Code, node: Node, name: string): Edit =>
  code.edit(node, `${name}(${code.text(node)})`);

/** Replaces the operator between the two sides of a node. */
export function withOperator(
  code: Code,
  node: Node & { operator: string },
  operator: string,
): Edit {
  const [left, right] = node.children;
  const gap = code.text({ ...node, from: left.to, to: right.from });
  const from =
    left.to + gap.replace(/--.*/g, (comment) => ' '.repeat(comment.length)).indexOf(node.operator);
  return code.edit({ ...node, from, to: from + node.operator.length }, operator);
}

export const statementOf = (node: Node): Node =>
  [node, ...ancestors(node)].find(({ type }) => type.endsWith('Statement')) ?? node;

/** What stands between a statement and the one before it, if that is on another line. */
export function lineBreakAt(code: Code, statement: Span): string {
  const before = code.text({ ...statement, from: 0, to: statement.from });
  const indent = before.slice(before.lastIndexOf('\n') + 1);
  return indent.trim() ? ' ' : `\n${indent}`;
}

export const insertedBefore = (code: Code, statement: Span, text: string): Edit =>
  code.edit({ ...statement, to: statement.from }, text + lineBreakAt(code, statement));

export function removed(code: Code, statement: Span): Edit {
  const from = statement.from - lineBreakAt(code, statement).length;
  const isSpace = from >= 0 && !code.text({ ...statement, from, to: statement.from }).trim();
  return code.edit(isSpace ? { ...statement, from } : statement, '');
}

/** Removes a statement at the top level, with the empty lines below it. */
export function removedWithGap(code: Code, statement: Node): Edit {
  const gap = code.text({ ...statement, from: statement.to, to: Infinity }).search(/\S|$/);
  return code.edit({ ...statement, to: statement.to + gap }, '');
}

/** Puts a function above the code, unless an earlier fix has. It gets another name if its own is in use. */
export function withHelper(
  code: Code,
  { chunk }: Span,
  wanted: string,
  source: string,
): { name: string; edits: Edit[] } {
  const whole = code.text({ chunk, from: 0, to: Infinity });
  let name = wanted;
  for (let turn = 2; code.variables(name).length > 0; name = wanted + turn++)
    if (whole.includes(source.replace(wanted, name))) return { name, edits: [] };
  const first = code.parsed(chunk)?.tokens[0].from ?? 0;
  // A comment straight above the first line of code stays with that line.
  const comments = /(?:^|\n)((?:--(?!\[\[).*\n)*)$/.exec(whole.slice(0, first))?.[1] ?? '';
  const at = comments.includes(']]') ? first : first - comments.length;
  return {
    name,
    edits: [code.edit({ chunk, from: at, to: at }, `${source.replace(wanted, name)}\n\n`)],
  };
}

/** What `t`, `f` or `e` is called at a node. A callback that stops short of it gets the parameter. */
export function parameterAt(
  { code, flow }: Evidence,
  node: Node,
  usual: string,
): { name: string; edits: Edit[] } | undefined {
  const owners = [...ancestors(node)].filter((outer) => outer.type === 'FunctionDeclaration');
  const own = owners
    .flatMap(({ parameters }) => parameters as Node[])
    .find((name) => flow.meaningOf(name) === usual);
  const isFree = !code
    .variables(usual)
    .some((name) => name.from > (owners.at(-1)?.from ?? 0) && name.to < (owners.at(-1)?.to ?? 0));
  if (own && !code.text(own).startsWith('_')) return { name: code.text(own), edits: [] };
  if (own) return isFree ? { name: usual, edits: [code.edit(own, usual)] } : undefined;

  const callback = owners.find((owner: LuaFunction) =>
    /^on(?!Text)/.test(flow.callbacks.get(owner) ?? ''),
  );
  const last = callback?.parameters.at(-1) as Node | undefined;
  const missing = ['t', 'f', 'e'].slice(callback?.parameters.length, 'tfe'.indexOf(usual) + 1);
  return last?.type === 'Identifier' && isFree && missing.length > 0 && !missing.includes(last.name)
    ? { name: usual, edits: [code.edit({ ...last, from: last.to }, `, ${missing.join(', ')}`)] }
    : undefined;
}

/** Replaces a node with a part of the task, such as `f.due` or `t`, in the reader's own names. */
export function asTaskPart(evidence: Evidence, node: Node, part: string): Edit[] | undefined {
  const parameter = parameterAt(evidence, node, part[0]);
  return (
    parameter && [...parameter.edits, evidence.code.edit(node, parameter.name + part.slice(1))]
  );
}

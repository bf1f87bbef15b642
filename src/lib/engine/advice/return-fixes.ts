/** Fixes for a function that does not always return what it should. */
import type { Code } from '../code/code.ts';
import type { LuaFunction } from '../code/flow.ts';
import { alwaysReturns, argumentsOf, enclosingFunction, isTarget, type Node } from '../lua/tree.ts';
import type { Edit, Fix } from '../problem.ts';
import type { CallbackName } from '../simpletask/callback-facts.ts';
import { definitionOf } from './callback-definition.ts';
import { fixOf, lineBreakAt, withHelper } from './edits.ts';
import { TaskArguments } from './invented/task-arguments.ts';
import type { Evidence } from './rule.ts';
import { sortKeyHelper } from './sort-key.ts';

export function returnsOf(evidence: Evidence, name: CallbackName): Node[] {
  const owner = definitionOf(evidence, name);
  return evidence.code
    .all('ReturnStatement')
    .filter((statement) => owner && enclosingFunction(statement) === owner);
}

/** Adds a `return` as a function's last statement, unless every path has one. */
export function lastReturn(code: Code, owner: LuaFunction, value: string): Edit[] {
  const body = owner.body as Node[];
  if (alwaysReturns(body)) return [];
  const at = owner.from + code.text(owner).slice(0, -3).trimEnd().length;
  const isOneLine = !code.text(owner).includes('\n');
  const gap = isOneLine
    ? ' '
    : body[0]
      ? lineBreakAt(code, body[0]).replace(/^ $/, '\n  ')
      : '\n  ';
  return [code.edit({ ...owner, from: at, to: at }, `${gap}return ${value}`)];
}

/** The variable that a function sets last, if nothing reads it afterwards. */
export function unusedResultOf({ code, flow }: Evidence, owner: Node): string | undefined {
  const last = code
    .variables()
    .filter((name) => isTarget(name) && name.parent !== owner && enclosingFunction(name) === owner)
    .sort((a, b) => a.from - b.from)
    .at(-1);
  const { reads = [], declaration } = flow.variables.of(last) ?? {};
  const isInReach =
    !declaration || declaration.parent === owner || declaration.parent?.parent === owner;
  return last && isInReach && reads.every(({ from }) => from < last.parent!.to)
    ? last.name
    : undefined;
}

/** For a function with no `return` at all, which keeps its result in a variable or prints it. */
export function returnOfResult(evidence: Evidence, owner: Node | undefined): Fix | undefined {
  const { code, flow } = evidence;
  if (owner?.type !== 'FunctionDeclaration') return undefined;
  const prints = flow
    .calls('print')
    .filter(({ node, args }) => enclosingFunction(node) === owner && args.length === 1);
  const name = unusedResultOf(evidence, owner);
  return name
    ? fixOf(`Add \`return ${name}\` at the end`, lastReturn(code, owner, name))
    : fixOf(
        'Use `return` in place of `print`',
        prints.map(({ node }) => code.edit(node, `return ${code.text(argumentsOf(node)[0])}`)),
      );
}

/** Gives a default to each `return` that may be `nil`, and to the paths that have none. */
export function textOnEveryPath(
  evidence: Evidence,
  name: CallbackName,
  usual: string,
): Fix | undefined {
  const { code, trial } = evidence;
  const owner = definitionOf(evidence, name);
  const returns = returnsOf(evidence, name);
  if (!owner || returns.length === 0) return undefined;
  const parameters = new TaskArguments(evidence);
  // A row that is not changed should look like those that are.
  const row = /\.text\b/.test(code.text(owner)) ? '$f.text' : '$t';
  const fallback = name === 'onDisplay' ? parameters.fill(row, returns[0]) : usual;
  if (!fallback) return undefined;
  const edits = returns.flatMap((statement) => {
    const [value] = statement.children;
    if (!value || /^(?:nil|false)$/.test(code.text(value)))
      return code.edit(statement, `return ${fallback}`);
    const mayBeMissing =
      !/Literal|Binary/.test(value.type) &&
      trial.profile.typesOf(value).some((type) => /nil|boolean/.test(type));
    return mayBeMissing ? code.edit({ ...value, from: value.to }, ` or ${fallback}`) : [];
  });
  return fixOf(
    `Return \`${fallback}\` for those tasks`,
    edits,
    lastReturn(code, owner, fallback),
    parameters.edits(),
  );
}

const TEXT_KEY = /^(?:text|title|label|name)$/;

/** The one key for text in a table that the script makes, and keeps in a variable or gets from a helper. */
function textKeyOf({ code, flow }: Evidence, value: Node): string | undefined {
  const holder = flow.onlyAnswerOf(value) ?? value;
  const table = flow.variables.resolved(holder);
  if (table.type !== 'TableConstructorExpression') return undefined;
  const setLater = (flow.variables.of(holder)?.reads ?? []).flatMap(({ parent }) =>
    parent && isTarget(parent) ? (code.keyOf(parent) ?? []) : [],
  );
  const written = table.fields.flatMap((field) =>
    field.type === 'TableKeyString' ? field.key.name : [],
  );
  const keys = [...new Set([...written, ...setLater])].filter((key) => TEXT_KEY.test(key));
  return keys.length === 1 ? keys[0] : undefined;
}

/** For a callback that returns a set, the fields, or a table that has its text inside. */
export function textOfTable(
  evidence: Evidence,
  name: CallbackName,
  fallback: string,
): Fix | undefined {
  const { code, flow } = evidence;
  const edits = returnsOf(evidence, name).flatMap(({ children: [value] }) => {
    if (!value) return [];
    const text = code.text(value);
    const part = flow.meaningOf(value) ?? '';
    const own = value.children.find(
      (field) => field.type === 'TableKeyString' && TEXT_KEY.test(field.key.name),
    );
    if (own) return code.edit(value, code.text(own.children[1]));
    const key = textKeyOf(evidence, value);
    if (key) return code.edit(value, `${text}.${key}`);
    if (name === 'onSort' && value.children[0]?.type === 'TableValue') {
      const helper = withHelper(code, value, 'sortKey', sortKeyHelper(false));
      const keys = value.children.map((key) => `${helper.name}(${code.text(key)})`);
      return [...helper.edits, code.edit(value, keys.join(' .. " " .. '))];
    }
    if (part === 'f') return code.edit(value, `${text}.text`);
    if (!/^f\.(?:lists|tags)$/.test(part)) return [];
    // The fix for a set used as an array goes on from here.
    const set = code.text(value.type === 'LogicalExpression' ? value.children[0] : value);
    return code.edit(
      value,
      `${set}[1] or ${set === text ? fallback : code.text(value.children[1])}`,
    );
  });
  return fixOf('Return text from the table', edits);
}

import { declarationAround, valueGivenTo, type Variable } from '../../../code/variables.ts';
import { ancestors, baseOf, enclosingFunction, isWithin, type Node } from '../../../lua/tree.ts';
import { fixOf, insertedBefore, removed } from '../../edits.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

/** An inner `local` that nothing reads, where a variable of that name is read after its block. */
function* shadow(
  { code, flow }: Evidence,
  { name, declaration, reads }: Variable,
): Generator<Finding> {
  const statement = declaration?.parent;
  if (
    !declaration ||
    statement?.type !== 'LocalStatement' ||
    reads.length > 0 ||
    !valueGivenTo(declaration) ||
    name === '_'
  )
    return;
  const outer =
    flow.variables.of(declarationAround(declaration)) ??
    flow.variables.all.find(
      (other) => other.name === name && !other.declaration && other.writes.length > 0,
    );
  const block = statement.parent as Node;
  if (
    !outer?.reads.some((read) => !isWithin(read, block) || isWithin(read, statement)) ||
    [outer.declaration?.parent, outer.declaration?.parent?.parent].includes(block)
  )
    return;
  yield {
    cause: `\`local ${name}\` makes a second \`${name}\`, which exists only inside this block.`,
    effect: `On the phone the first \`${name}\` keeps its old value.`,
    remedy: 'Remove `local` here.',
    places: [code.place(declaration)],
    fix:
      statement.variables.length === 1
        ? {
            label: 'Remove `local`',
            edits: [code.edit({ ...statement, to: declaration.from }, '')],
          }
        : undefined,
  };
}

function alwaysSets(body: Node[], writes: Node[]): boolean {
  return body.some((statement) =>
    statement.type === 'IfStatement'
      ? statement.clauses.at(-1)?.type === 'ElseClause' &&
        statement.clauses.every((clause) => alwaysSets(clause.body as Node[], writes))
      : statement.type === 'ReturnStatement' || writes.some(({ parent }) => parent === statement),
  );
}

/** Set for some tasks only and read afterwards. A counter or a "last seen" reads it first, on purpose. */
function* leak(
  { code, flow }: Evidence,
  { name, declaration, writes, reads }: Variable,
): Generator<Finding> {
  const inCallback = writes.filter((write) => flow.callbackAround(write));
  const owner = inCallback[0] && enclosingFunction(inCallback[0]);
  if (
    !owner ||
    !flow.callbacks.has(owner) ||
    (declaration && isWithin(declaration, owner)) ||
    !inCallback.every((write) => isWithin(write, owner))
  )
    return;
  const here = reads.filter((read) => isWithin(read, owner));
  const firstWrite = Math.min(...inCallback.map(({ parent }) => parent?.to ?? 0));
  const isCovered = (read: Node): boolean =>
    [read, ...ancestors(read)].some((inner) => {
      const body =
        inner.parent && 'body' in inner.parent && isWithin(inner.parent, owner)
          ? (inner.parent.body as Node[])
          : [];
      return alwaysSets(body.slice(0, Math.max(0, body.indexOf(inner))), inCallback);
    });
  const stale = here.find((read) => !isCovered(read));
  if (!stale || here.some(({ from }) => from < firstWrite)) return;
  const outer = writes.find((write) => !enclosingFunction(write));
  const start = outer && valueGivenTo(outer);
  const definition = outer?.parent ?? declaration?.parent;
  const isOnlyHere =
    here.length === reads.length && definition?.children.length === (start ? 2 : 1);
  yield {
    fix: fixOf(
      `Give each task its own \`${name}\``,
      insertedBefore(
        code,
        owner.body[0] as Node,
        `local ${name}${start ? ` = ${code.text(start)}` : ''}`,
      ),
      isOnlyHere ? removed(code, definition) : [],
    ),
    cause: `\`${name}\` gets a value only for some tasks. The next tasks then use that old value.`,
    effect: 'On the phone the result for a task then depends on the tasks above it.',
    remedy: `Start the function with \`local ${name}\`, so that each task starts with a new variable.`,
    places: [code.place(inCallback.sort((a, b) => a.from - b.from)[0])],
  };
}

/** `f.lists.name`, where `name` is a variable that is never used otherwise. */
function* dotForVariable(
  { code, flow }: Evidence,
  { name, declaration, reads, writes }: Variable,
): Generator<Finding> {
  const value = writes[0] && valueGivenTo(writes[0]);
  const isLoop = declaration?.parent?.type === 'ForGenericStatement';
  const isParameter =
    declaration?.parent?.type === 'FunctionDeclaration' &&
    writes.length === 0 &&
    !flow.callbacks.has(declaration.parent);
  if (
    reads.length > 0 ||
    !(
      isLoop ||
      isParameter ||
      (value && code.string(value) !== undefined && code.string(value) !== name)
    )
  )
    return;
  for (const mention of code.mentions(name)) {
    const node = mention.type === 'StringLiteral' ? mention.parent : mention;
    const table = baseOf(node);
    if (
      !node ||
      !table ||
      code.keyOf(node) !== name ||
      (declaration &&
        !isWithin(
          node,
          (isLoop || isParameter ? declaration.parent : declaration.parent?.parent) as Node,
        ))
    )
      continue;
    if (
      !/^(?:f\.lists|f\.tags|e)$/.test(flow.meaningOf(table) ?? '') &&
      flow.variables.resolved(table).type !== 'TableConstructorExpression'
    )
      continue;
    const meant = `${code.text(table)}[${name}]`;
    yield {
      cause: `${code.quote(node)} looks up the word “${name}”, not the value of the variable \`${name}\`.`,
      effect: 'On the phone the variable is never used.',
      remedy: `Use square brackets without quotes: \`${meant}\`.`,
      places: [code.place(node)],
      covers: code.place(node),
      fix: code.replace(node, meant),
    };
  }
}

export const variableSlip: Rule = {
  id: 'variable-slip',
  lesson: 'learn/functions/#local-and-global',
  *check(evidence) {
    if (evidence.flow.callbacks.size === 0) return;
    for (const variable of evidence.flow.variables.all) {
      yield* shadow(evidence, variable);
      yield* leak(evidence, variable);
      yield* dotForVariable(evidence, variable);
    }
  },
};

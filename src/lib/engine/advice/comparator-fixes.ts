/** Changes an `onSort` that compares two tasks into one that returns a key. */
import type { LuaFunction } from '../code/flow.ts';
import { valueGivenTo } from '../code/variables.ts';
import { ancestors, enclosingFunction, isEquality, isWithin, type Node } from '../lua/tree.ts';
import type { Fix } from '../problem.ts';
import { fixOf, lineBreakAt, operand, withHelper } from './edits.ts';
import { parameterList } from './invented/task-arguments.ts';
import type { Evidence } from './rule.ts';
import { sortKeyHelper } from './sort-key.ts';
import { sideOf, orderings } from './comparator.ts';

/** `return not a.completed`, below a test of whether the two tasks differ in that. */
function switchesOf(evidence: Evidence, owner: LuaFunction): { value: Node; key: string }[] {
  const { code } = evidence;
  return code.all('IfClause').flatMap((clause) => {
    const [test, exit] = clause.children;
    const [value] = exit?.type === 'ReturnStatement' ? exit.children : [];
    if (!value || !isWithin(clause, owner) || !code.text(test).includes('~=')) return [];
    const isNegated = value.type === 'UnaryExpression';
    const asked = isNegated ? value.children[0] : value;
    if (!test.children.some((side) => code.text(side) === code.text(asked))) return [];
    const own = test.children.find((side) => sideOf(evidence, owner, side) === 1);
    const comesLast = isNegated === (sideOf(evidence, owner, asked) === 1);
    return own
      ? { value, key: `${operand(code, own)} and ${comesLast ? '1 or 0' : '0 or 1'}` }
      : [];
  });
}

/** Keeps the first task's side of each comparison, as a key. Nothing, if anything else decides the order. */
export function comparatorFix(evidence: Evidence, owner: LuaFunction): Fix | undefined {
  const { code } = evidence;
  const side = (node: Node): number => sideOf(evidence, owner, node);
  const tests = orderings(evidence, owner);
  const switches = switchesOf(evidence, owner);
  const deciding = [...tests, ...switches.map(({ value }) => value)].sort(
    (a, b) => a.from - b.from,
  );
  const keys = new Map<string, string>();
  for (const test of deciding) {
    const { key } = switches.find(({ value }) => value === test) ?? {};
    if (key) {
      keys.set(key, key);
      continue;
    }
    const { parent, children } = test;
    const answer =
      parent?.type === 'ReturnStatement'
        ? 'true'
        : parent?.type === 'LogicalExpression'
          ? / and (-?1) or -?[01]$/.exec(code.text(parent.parent!))?.[1]
          : /^return (true|false|-?1)\b/.exec(
              parent && 'body' in parent ? code.text(parent.body[0] as Node) : '',
            )?.[1];
    if (!answer) return undefined;
    const own = children.find((child) => side(child) === 1)!;
    const isLess =
      code
        .text(test)
        .slice(children[0].to - test.from, children[1].from - test.from)
        .search(/[<-]/) >= 0;
    const isRising = (isLess === (own === children[0])) === /true|-/.test(answer);
    if (!keys.has(code.text(own)))
      keys.set(code.text(own), isRising ? code.text(own) : `-${operand(code, own)}`);
  }

  // Any other condition may only ask whether a key is missing, or the same in both tasks.
  const isAboutKeys = (test: Node): boolean =>
    /^(?:Logical|Unary)/.test(test.type) || isEquality(test)
      ? test.children.every(isAboutKeys)
      : test.type === 'NilLiteral' ||
        switches.some(({ value }) => value.parent?.parent === test.parent?.parent) ||
        tests.some(
          (known) =>
            known === test || known.children.some((key) => code.text(key) === code.text(test)),
        );
  const isPlain = code
    .all('ReturnStatement')
    .every(
      (statement) =>
        enclosingFunction(statement) !== owner ||
        ((deciding.includes(statement.children[0]) ||
          /^return (?:true|false|-?[01]|.* and -?1 or -?[01])$/.test(code.text(statement))) &&
          [...ancestors(statement)].every(
            (outer) => !('condition' in outer) || isAboutKeys(outer.condition as Node),
          )),
    );
  const body = owner.body as Node[];
  if (keys.size === 0 || !isPlain || body.some(({ type }) => !/^(?:Local|If|Return)/.test(type)))
    return undefined;

  const locals = code
    .all('LocalStatement')
    .filter((statement) => isWithin(statement, owner))
    .sort((a, b) => a.from - b.from)
    .flatMap(({ variables }) =>
      (variables as Node[]).flatMap((name) => {
        const value = valueGivenTo(name);
        return value && side(value) < 2 ? `local ${code.text(name)} = ${code.text(value)}` : [];
      }),
    );
  const helper = withHelper(code, owner, 'sortKey', sortKeyHelper(false));
  const answer = [...keys.values()].map((key) => `${helper.name}(${key})`).join(' .. " " .. ');
  const firstHalf = (owner.parameters as Node[]).slice(0, owner.parameters.length / 2);
  return fixOf(
    'Return a sort key for one task',
    helper.edits,
    code.edit(parameterList(evidence, owner), firstHalf.map((name) => code.text(name)).join(', ')),
    code.edit(
      { ...body[0], to: body.at(-1)!.to },
      [...locals, `return ${answer}`].join(lineBreakAt(code, body[0])),
    ),
  );
}

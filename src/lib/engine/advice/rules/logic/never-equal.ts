import { shorten } from '../../../shorten.ts';
import { operandsOf, type Node } from '../../../lua/tree.ts';
import { luaString } from '../../../lua/literals.ts';
import { asTaskPart, fixOf, withOperator } from '../../edits.ts';
import { lookupOf } from '../../field-names.ts';
import { comparisonsIn, sameAnswer, type Sided } from '../../find-comparisons.ts';
import type { Fix } from '../../../problem.ts';
import type { Evidence, Rule, Told } from '../../rule.ts';
import { subjectOf } from '../../text-searches.ts';

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: '`true` or `false`',
  table: 'a table',
  function: 'a function that is not called',
};

function ofSearch(
  { code, flow }: Evidence,
  { node, side, other, operator }: Sided,
): Told | undefined {
  const call = flow.callBehind(side);
  const written = code.text(other);
  if (
    !/^string\.(?:find|match)$/.test(call?.name ?? '') ||
    (!/^(?:-1|true|false)$/.test(written) && !(written === '0' && call?.name === 'string.find'))
  )
    return undefined;
  const isFound = (written === 'true') === (operator === '==');
  return {
    cause: `${code.quote(side)} gives ${call?.name === 'string.find' ? 'a position of 1 or more' : 'the text that it found'}, or \`nil\`. It never gives \`${written}\`.`,
    remedy: 'Compare it with `nil`, which means “not found”. The first character is at position 1.',
    // In other languages a text starts at 0, but `~= 0` may also mean "found".
    fix:
      written === '0'
        ? fixOf('Test for the start of the text', operator === '==' && code.edit(other, '1'))
        : fixOf(
            `Test whether it is ${isFound ? '' : 'not '}found`,
            withOperator(code, node, isFound ? '~=' : '=='),
            code.edit(other, 'nil'),
          ),
  };
}

/** How many bytes `sub` gives at most, where its positions are written out. */
function lengthCut({ flow, trial }: Evidence, node: Node): number | undefined {
  const { name, args = [] } = flow.callBehind(node) ?? {};
  const [from, to = -1] = args.slice(1).map((arg) => trial.profile.constantOf(arg) ?? NaN);
  if (
    name !== 'string.sub' ||
    typeof from !== 'number' ||
    typeof to !== 'number' ||
    from < 0 !== to < 0
  )
    return undefined;
  return Number.isNaN(from + to)
    ? undefined
    : Math.max(0, to - (from < 0 ? from : Math.max(from, 1)) + 1);
}

/** Makes a `sub` give this many bytes. */
function withLength({ code, flow, trial }: Evidence, node: Node, length: number): Fix | undefined {
  const [, first, last] = flow.callBehind(node)?.args ?? [];
  const from = Number(trial.profile.constantOf(first)) || 1;
  const positions = from < 0 ? `-${length}` : `${from}, ${from + length - 1}`;
  return fixOf(
    `Take ${length} characters`,
    length > 0 && code.edit({ ...first, to: (last ?? first).to }, positions),
  );
}

function ofText(evidence: Evidence, { side, other }: Sided): Told | undefined {
  const { code, flow } = evidence;
  const text = code.string(flow.variables.resolved(other));
  if (!text) return undefined;
  const casing = /^string\.(lower|upper)$/.exec(flow.callBehind(side)?.name ?? '')?.[1];
  const alike = casing === 'lower' ? text.toLowerCase() : text.toUpperCase();
  if (casing && text !== alike)
    return {
      cause: `${code.quote(side)} is all in ${casing === 'lower' ? 'lower case' : 'capitals'}, but “${shorten(text)}” is not.`,
      remedy: 'Use the same capitals on both sides.',
      fix: fixOf('Use the same capitals on both sides', code.edit(other, luaString(alike))),
    };
  const length = lengthCut(evidence, side);
  const bytes = new TextEncoder().encode(text).length;
  if (
    length !== undefined &&
    (bytes > length ||
      (bytes < length &&
        /^(?:t|f\.text|e\.due|e\.t)$/.test(
          subjectOf(evidence, flow.callBehind(side)?.args[0])?.meaning ?? '',
        )))
  )
    return {
      cause: `${code.quote(side)} gives ${length} character${length === 1 ? '' : 's'}, but “${shorten(text)}” has ${bytes}.`,
      fix: withLength(evidence, side, bytes),
      remedy:
        '`sub` needs the positions of the first and the last character. Positions start at 1.',
    };
  return undefined;
}

/** `t == "@home"` is true only for a task that has no other word. */
function ofWholeLine(evidence: Evidence, { node, side, other, operator }: Sided): Told | undefined {
  const { code, flow } = evidence;
  const lookup = lookupOf(code.string(other));
  if (!lookup || !/^(?:t|f\.text)$/.test(flow.meaningOf(side) ?? '')) return undefined;
  return {
    cause: `${code.quote(node)} compares the whole text of the task with one name.`,
    remedy: `Look up the name: \`${lookup}\`.`,
    fix: fixOf('Look up the name', asTaskPart(evidence, node, `${lookup} ${operator} true`)),
  };
}

function ofTypes(
  { code, flow, trial: { profile } }: Evidence,
  { node, side, other }: Sided,
): Told | undefined {
  const [wanted] =
    other.type.endsWith('Literal') || other.type === 'TableConstructorExpression'
      ? profile.typesOf(other)
      : [];
  const types = profile.typesOf(side).filter((type) => type !== 'nil');
  // A helper that tests for several kinds of value means to.
  const isOneOfSeveral =
    node.parent?.type === 'LogicalExpression' &&
    operandsOf(node.parent).some(
      (sibling) =>
        sibling !== node &&
        profile.of(sibling)?.wasTrue &&
        code.text(sibling).includes(code.text(side)),
    );
  const isOfHelper =
    !flow.callbackAround(node) &&
    flow.variables.of(side)?.declaration?.parent?.type === 'FunctionDeclaration';
  if (
    !wanted ||
    wanted === 'nil' ||
    types.length !== 1 ||
    types[0] === wanted ||
    isOneOfSeveral ||
    isOfHelper ||
    profile.of(node)?.[node.operator === '==' ? 'wasTrue' : 'wasFalse']
  )
    return undefined;
  // What comes straight from the task has a rule with more to say.
  if (/^[fe]\./.test(flow.meaningOf(side) ?? '') || side.type.endsWith('Literal')) return undefined;
  return {
    cause: `${code.quote(side)} is ${KINDS[types[0]]}, which never equals ${KINDS[wanted]}.`,
    remedy:
      'Compare values of the same kind. A value in quotes is text, and `tonumber` changes text to a number. `pairs` gives the key first, then the value.',
  };
}

export const neverEqual: Rule = {
  id: 'never-equal',
  lesson: 'learn/patterns/#find-plain-text',
  *check(evidence) {
    const { code, flow, seen } = evidence;
    const judged = new Set(
      [...seen.comparisons.values()].map(({ site, verdict }) => verdict && code.comparison(site)),
    );
    for (const comparison of comparisonsIn(evidence)) {
      if (!comparison.isEquality || judged.has(comparison.node) || flow.callbacks.size === 0)
        continue;
      const told =
        ofSearch(evidence, comparison) ??
        ofText(evidence, comparison) ??
        ofWholeLine(evidence, comparison) ??
        ofTypes(evidence, comparison);
      if (told)
        yield { ...told, effect: sameAnswer(comparison), places: [code.place(comparison.node)] };
    }
    for (const { node, args } of flow.calls('string.sub')) {
      if (lengthCut(evidence, node) !== 0) continue;
      yield {
        cause: `${code.quote(node)} ends before it starts. Its last number is a position, not a length.`,
        fix: withLength(evidence, node, Number(code.text(args[2]))),
        effect: 'On the phone it always gives empty text.',
        remedy: 'Give the first and the last position, counting from 1.',
        places: [code.place(node)],
        covers: code.place(node),
      };
    }
  },
};

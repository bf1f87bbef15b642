/** Causes and fixes for errors that come from a task's values: a missing one, or text against a number. */
import type { Fault } from '../../../lua/fault.ts';
import { ancestors, baseOf, isComparison, isEquality, type Node } from '../../../lua/tree.ts';
import { shorten } from '../../../shorten.ts';
import type { Failure } from '../../../simpletask/callbacks.ts';
import { fixOf, isInBrackets, ranked, replaced, wrapped } from '../../edits.ts';
import { priorityMeantBy } from '../../field-names.ts';
import { isJoin } from '../../joins.ts';
import { Lookup } from '../../lookup.ts';
import type { Evidence, Finding } from '../../rule.ts';
import { ofDateInWrongForm } from '../dates/date-error-fixes.ts';
import {
  AS_SECONDS,
  AS_TEXT,
  datesBehind,
  IN_SECONDS,
  IN_TEXT,
  inOtherForm,
  ISO,
} from '../dates/date-forms.ts';
import { formatOf } from '../dates/formats.ts';
import { loopHead, namesFix } from '../sets/array-uses.ts';
import { setsIn } from '../sets/set-values.ts';
import { missingValueFixes, nounOf, optionalFieldOf } from './missing-value.ts';

type Told = Partial<Pick<Finding, 'cause' | 'remedy' | 'fix' | 'otherFixes' | 'lesson'>>;
type ValueFault = Extract<Fault, { culprit: unknown }>;

const DATES = 'learn/dates/#seconds-against-text';

const isSum = (node: Node | undefined): boolean =>
  !!node && 'operator' in node && /^[-+*/%^]$/.test(node.operator);
const isOrdering = (node: Node | undefined): boolean =>
  !!node && isComparison(node) && !isEquality(node);

/** Whether a node stands where an error of this kind can blame it. */
function isBlamable({ flow }: Evidence, node: Node, fault: ValueFault): boolean {
  const { parent } = node;
  if (fault.kind === 'argument') return flow.callBehind(parent)?.args[fault.position - 1] === node;
  if (fault.kind === 'index')
    return baseOf(parent) === node && parent?.type === 'MemberExpression' && parent.indexer === ':';
  if (fault.kind === 'length') return parent?.type === 'UnaryExpression' && parent.operator === '#';
  return fault.kind === 'compare'
    ? isOrdering(parent)
    : fault.kind === 'concatenate'
      ? isJoin(parent)
      : fault.kind === 'arithmetic' && isSum(parent);
}

/** `"by " .. e.who or "me"` joins first, and never gets to its default. */
function lateDefault({ code }: Evidence, node: Node): Told | undefined {
  const choice = [...ancestors(node)].find((outer) => !isJoin(outer));
  if (choice?.type !== 'LogicalExpression' || choice.operator !== 'or' || !isJoin(node.parent))
    return undefined;
  const [left, right] = choice.children;
  if (left.to !== node.to || isInBrackets(code, left)) return undefined;
  const span = { ...node, to: (isJoin(right) ? right.children[0] : right).to };
  return {
    cause: `Lua joins the text before it does the \`or\`, so ${code.quote(node)} never gets its default.`,
    remedy: 'Put parentheses around the value and its default.',
    fix: fixOf(
      'Put parentheses around the value and its default',
      code.edit(span, `(${code.text(span)})`),
    ),
  };
}

function ofMissingValue(evidence: Evidence, fault: ValueFault): Told | undefined {
  const { code, flow, trial } = evidence;
  const { origin } = fault.culprit;
  const expression = origin instanceof Lookup ? origin.expression : undefined;
  const node = code.near(
    fault.site,
    (candidate) =>
      isBlamable(evidence, candidate, fault) &&
      code.place(candidate)?.line === fault.site?.line &&
      ([candidate, flow.variables.resolved(candidate)].some((form) =>
        trial.profile.typesOf(form).includes('nil'),
      ) ||
        (!!expression && flow.meaningOf(candidate) === expression)),
  );
  if (!node) return undefined;
  const noun = nounOf(optionalFieldOf(evidence, node));
  // What never has a value is misspelt, and a test would only hide that.
  const isOptional =
    trial.profile.of(node)?.wasTrue ||
    (noun && (nounOf(flow.meaningOf(node)) || flow.callBehind(node)));
  if (!isOptional) return undefined;
  return (
    lateDefault(evidence, node) ?? {
      ...(noun && {
        cause: `${code.quote(node)} is \`nil\` for a task with no ${noun}. The script does not test for that.`,
        remedy: `Test it first, as in \`if ${shorten(code.text(node))} then\`. Or give it a default with \`or\`.`,
      }),
      ...ranked(...missingValueFixes(evidence, node)),
    }
  );
}

function ofTextAgainstNumber(evidence: Evidence, { site }: ValueFault): Told | undefined {
  const {
    code,
    flow,
    trial: { profile },
  } = evidence;
  // No made-up task runs `theme` or `onAdd`, so there the code alone must show that a value is text.
  const isDigits = (side: Node): boolean =>
    !profile.of(side) &&
    (/^%[HMdmYw]$/.test(formatOf(evidence, side) ?? '') ||
      /^e\.(?!due$|t$)/.test(flow.meaningOf(side) ?? ''));
  const sideOf = (test: Node | undefined, type: 'string' | 'number'): Node | undefined =>
    test?.children.find(
      (side) => profile.typesOf(side).includes(type) || (type === 'string' && isDigits(side)),
    );
  const test = code.near(
    site,
    (node) => isOrdering(node) && !!sideOf(node, 'string') && !!sideOf(node, 'number'),
  );
  const text = sideOf(test, 'string');
  const number = test?.children.find((side) => side !== text);
  if (!text || !number) return undefined;

  if (/^\d{4}-\d\d-\d\d$/.test(code.text(number)))
    return {
      cause: `Without quotes, ${code.quote(number)} is a subtraction and not a date.`,
      remedy: 'Put the date in quotes.',
      fix: fixOf('Put the date in quotes', code.edit(number, `"${code.text(number)}"`)),
    };
  const letter =
    flow.meaningOf(text) === 'f.priority' &&
    priorityMeantBy(code.text(flow.variables.resolved(number)));
  if (letter)
    return {
      cause: `${code.quote(text)} is a letter, so Lua cannot compare it with a number.`,
      remedy: 'Compare it with a letter. `"A"` is the highest priority, and it is less than `"B"`.',
      fix: fixOf(`Compare with \`"${letter}"\``, code.edit(number, `"${letter}"`)),
    };
  const texts = profile.valuesOf(text).map(String);
  if (!profile.holdsMoments(number) && datesBehind(evidence, number, IN_SECONDS).length === 0)
    return {
      cause: `${code.quote(text)} is text and ${code.quote(number)} is a number, so Lua cannot compare them.`,
      fix: fixOf(
        'Compare them as numbers',
        (isDigits(text) || texts.some((value) => /^\d+(?:\.\d+)?$/.test(value))) &&
          (text.type === 'StringLiteral'
            ? code.edit(text, texts[0])
            : wrapped(code, text, 'tonumber')),
      ),
    };
  const asText =
    (number.type === 'MemberExpression' &&
      /due|threshold/.test(number.identifier.name) &&
      inOtherForm(evidence, number, IN_SECONDS)) ||
    code.edit(number, `os.date("${ISO}", ${code.text(number)})`);
  const isDate =
    flow.callBehind(text)?.name === 'os.date' ||
    texts.some((value) => /^\d{4}-\d\d-\d\d$/.test(value));
  return {
    cause: `${code.quote(number)} is a date in seconds and ${code.quote(text)} is text, so Lua cannot compare them.`,
    remedy:
      'Compare text with text, as in `e.due <= os.date("%Y-%m-%d")`, or seconds with seconds.',
    lesson: DATES,
    ...ranked(
      fixOf(AS_SECONDS, inOtherForm(evidence, text, IN_TEXT)),
      fixOf(AS_TEXT, isDate && asText),
    ),
  };
}

/** `1 < n < 5` and `not n < 5` both compare `true` or `false` with a number. */
function ofTestCompared({ code }: Evidence, { site }: ValueFault): Told | undefined {
  const isNot = (node: Node): boolean => node.type === 'UnaryExpression' && node.operator === 'not';
  const test = code.near(
    site,
    (node) => isOrdering(node) && (isOrdering(node.children[0]) || isNot(node.children[0])),
  );
  if (!test || isInBrackets(code, test.children[0])) return undefined;
  const [first] = test.children;
  const middle = first.children.at(-1) as Node;
  const rest = code.text({ ...test, from: middle.from });
  return isNot(first)
    ? {
        cause:
          'Lua does the `not` before the comparison. So this compares `true` or `false` with a value.',
        remedy: 'Put parentheses around the comparison.',
        fix: fixOf(
          'Apply `not` to the whole comparison',
          !isInBrackets(code, middle) && code.edit(test, `not (${rest})`),
        ),
      }
    : {
        cause: `Lua compares only two values at a time, and ${code.quote(test)} has three.`,
        remedy: 'Write two comparisons, and join them with `and`.',
        fix: fixOf(
          'Write two comparisons',
          replaced(code, test, `${code.text(first)} and ${rest}`, 'and'),
        ),
      };
}

function ofLoopWithoutPairs(evidence: Evidence, { site }: ValueFault): Told | undefined {
  const { code, flow } = evidence;
  const loop = code.near(
    site,
    (node) =>
      node.type === 'ForGenericStatement' && !node.iterators[0].type.endsWith('CallExpression'),
  );
  if (loop?.type !== 'ForGenericStatement') return undefined;
  const table = loop.iterators[0] as Node;
  const [first, last = first] = loop.variables as Node[];
  const own = flow.variables.resolved(table);
  const head = { ...first, to: table.to };
  const isArray = own.type === 'TableConstructorExpression' && own.fields[0]?.type === 'TableValue';
  const readsOf = (name: Node): Node[] => flow.variables.of(name)?.reads ?? [];
  return {
    cause: `A \`for\` loop cannot go through ${code.quote(table)} without \`pairs\` or \`ipairs\`.`,
    remedy: 'Write `pairs(…)` around a set, and `ipairs(…)` around an array.',
    fix:
      first === last && setsIn(evidence, table).sets.length > 0
        ? namesFix(evidence, [
            code.edit(head, loopHead(evidence, table, code.text(first), readsOf(first))),
          ])
        : fixOf(
            `Loop with \`${isArray ? 'ipairs' : 'pairs'}\``,
            isArray && first === last ? code.edit(first, `_, ${code.text(first)}`) : [],
            wrapped(code, table, isArray ? 'ipairs' : 'pairs'),
          ),
  };
}

export function explainValueError(evidence: Evidence, { fault }: Failure): Told | undefined {
  if (!('culprit' in fault)) return undefined;
  const { code } = evidence;
  const { kind, culprit } = fault;
  if (kind === 'call')
    return culprit.type === 'table' ? ofLoopWithoutPairs(evidence, fault) : undefined;
  if (culprit.type === 'nil') return ofMissingValue(evidence, fault);
  if (kind === 'concatenate' || kind === 'length') return undefined;
  const blamed = code.nodes.filter(
    (node) => isBlamable(evidence, node, fault) && code.place(node)?.line === fault.site?.line,
  );
  return (
    ofDateInWrongForm(evidence, blamed) ??
    (kind === 'compare'
      ? (ofTextAgainstNumber(evidence, fault) ?? ofTestCompared(evidence, fault))
      : undefined)
  );
}

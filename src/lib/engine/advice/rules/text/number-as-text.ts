import { shorten } from '../../../shorten.ts';
import type { Node } from '../../../lua/tree.ts';
import { fixOf, wrapped } from '../../edits.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import { isJoin } from '../../joins.ts';
import { sampleOf } from '../../reruns.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

const NUMBER = /^\d+(?:\.\d+)?$/;

/** The values that real tasks have for the extension that a node reads. */
function valuesBehind({ flow, screen }: Evidence, node: Node): string[] | undefined {
  const key = /^e\.(?!due$|t$|h$)(.+)/.exec(flow.meaningOf(node) ?? '')?.[1];
  return key
    ? sampleOf(screen.tasks).flatMap(({ extensions }) =>
        extensions.flatMap(([name, value]) => (name === key ? value : [])),
      )
    : undefined;
}

const differInLength = (numbers: unknown[]): boolean =>
  new Set(numbers.map((number) => String(number).length)).size > 1;

function* inSortKeys(evidence: Evidence): Generator<Finding> {
  const { code, flow, trial } = evidence;
  const inKey = new Set(flow.answersOf('onSort').flatMap((answer) => [...flow.sourcesOf(answer)]));
  const isPadded = flow.calls('string.rep', 'string.sub').some(({ node }) => inKey.has(node));
  for (const node of isPadded ? [] : inKey) {
    if (!isJoin(node.parent) || !flow.dependsOnTask(node)) continue;
    const isNumber = trial.profile.typesOf(node).includes('number');
    const values = isNumber
      ? trial.profile.valuesOf(node).filter((value) => typeof value === 'number')
      : (valuesBehind(evidence, node) ?? []);
    if (
      !values.every((value) => NUMBER.test(String(value).replace(/^-/, ''))) ||
      !differInLength(values) ||
      trial.profile.holdsMoments(node)
    )
      continue;
    yield {
      cause: `${code.quote(node)} is a number inside a sort key, but keys are compared as text.`,
      effect: 'On the phone 100 comes before 15.',
      remedy: 'Give every number the same number of digits, as in `string.format("%05d", n)`.',
      fix: fixOf(
        'Put zeros in front of the number',
        values.every((value) => /^\d+$/.test(String(value))) &&
          code.edit(node, `string.format("%010d", ${code.text(node)})`),
      ),
      places: [code.place(node)],
    };
  }
}

export const numberAsText: Rule = {
  id: 'number-as-text',
  lesson: 'learn/dates/#values-are-strings',
  *check(evidence) {
    const { code, flow } = evidence;
    for (const { node, side, other, isEquality } of comparisonsIn(evidence)) {
      const values = valuesBehind(evidence, side);
      const text = code.string(flow.variables.resolved(other));
      const others =
        text === undefined
          ? (side.from < other.from && valuesBehind(evidence, other)) || []
          : [text];
      const all = [...(values ?? []), ...others].filter((value) => NUMBER.test(value));
      // Values of one width, such as years or 0900, compare rightly as text.
      const isUneven =
        differInLength(all) || (values?.length === 0 && /^[1-9]\d{0,2}$/.test(text ?? ''));
      if (
        isEquality ||
        !values ||
        others.length === 0 ||
        !others.every((value) => NUMBER.test(value)) ||
        !isUneven
      )
        continue;
      yield {
        cause: `${code.quote(side)} and ${code.quote(other)} are both text, so they are compared letter by letter.`,
        effect: 'On the phone “120” is less than “30”, and “5” is more.',
        remedy: `Compare numbers: \`tonumber(${shorten(code.text(side))})\`. Write the other number without quotes.`,
        places: [code.place(node)],
        fix: fixOf(
          'Compare them as numbers',
          wrapped(code, side, 'tonumber'),
          other.type === 'StringLiteral' && text
            ? code.edit(other, text)
            : wrapped(code, other, 'tonumber'),
        ),
      };
    }
    yield* inSortKeys(evidence);
  },
};

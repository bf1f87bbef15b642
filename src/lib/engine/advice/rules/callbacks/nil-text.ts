import type { Node } from '../../../lua/tree.ts';
import type { Answer } from '../../../simpletask/callbacks.ts';
import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import { fixOf } from '../../edits.ts';
import { Lookup } from '../../lookup.ts';
import { textOfTable, textOnEveryPath } from '../../return-fixes.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

const USES = {
  onGroup: {
    effect: 'the heading is',
    fallback: '"None"',
    lesson: 'learn/grouping/#trap-the-heading-nil',
  },
  onDisplay: {
    effect: 'the row is',
    fallback: 't',
    lesson: 'learn/sorting-display/#formatting-text',
  },
  onSort: {
    effect: 'the sort key is the word',
    fallback: '"~"',
    lesson: 'learn/sorting-display/#keys-are-text',
  },
};
type Use = keyof typeof USES;

function* nonText(evidence: Evidence, name: Use): Generator<Finding> {
  const { code, callbacks, seen } = evidence;
  const { effect, fallback, lesson } = USES[name];
  const odd = answersOnScreen(evidence, name, ({ type }) => type !== 'string' && type !== 'number');
  // All `true` and `false` is a crude but working choice; a stray one among texts is a mistake.
  const onlyBooleans =
    name !== 'onDisplay' &&
    odd.length === evidence.screen.shown.length &&
    odd.every(({ type }) => type === 'boolean');
  if (onlyBooleans) return;

  for (const type of new Set(odd.map((answer) => answer.type))) {
    const answers = odd.filter((answer) => answer.type === type);
    const isValue = type === 'nil' || type === 'boolean';
    const { text } = answers[0];
    const [only, ...others] = evidence.flow.answersOf(name);
    const otherwise =
      seen.valueless.keys().next().value ?? (others.length === 0 ? only : undefined);
    const blamed = ({ origin }: Answer): unknown => (origin instanceof Lookup ? origin : otherwise);
    yield {
      cause: `\`${name}\` returns ${isValue ? `\`${text}\`` : `a ${type}`} for some tasks, but the app needs text.`,
      effect: `On the phone ${effect} “${isValue ? text : `${type}: …`}”.`,
      remedy: isValue
        ? `Return text for every task, for example with \`or ${fallback}\`.`
        : 'Return text. For a set, join its names first.',
      places: [code.place(code.heading(callbacks.logs[name]?.definition))],
      lines: linesOf(answers),
      lesson,
      fix: isValue
        ? textOnEveryPath(evidence, name, fallback)
        : textOfTable(evidence, name, fallback),
      mayBeTheTask: type === 'nil',
      follows: type === 'nil' ? [...new Set(answers.map(blamed))] : [],
    };
  }
}

function* spelledOut(evidence: Evidence, name: Use): Generator<Finding> {
  const { effect, lesson } = USES[name];
  for (const { during, site, lines, origin } of evidence.seen.events('nil-as-text')) {
    if (during !== name) continue;
    const converted = new Set(lines);
    const showing = linesOf(
      answersOnScreen(evidence, name, ({ text }) => text.includes('nil')),
    ).filter((line) => converted.has(line));
    if (showing.length === 0) continue;
    const call = evidence.code.call(site, 'tostring') as Node | undefined;
    const value = call?.children?.[1];
    yield {
      fix:
        value &&
        fixOf(
          'Use empty text if the value is missing',
          evidence.code.edit(value, `${evidence.code.text(value)} or ""`),
        ),
      cause: `\`tostring\` changes a missing value to the word “nil”, and \`${name}\` returns that.`,
      effect: `On the phone ${effect} “nil”.`,
      remedy: 'Give the value a default with `or` instead.',
      places: [evidence.code.place(call)],
      lines: showing,
      lesson,
      follows: [origin],
    };
  }
}

export const nilText: Rule = {
  id: 'nil-text',
  lesson: USES.onGroup.lesson,
  alsoOnTrials: true,
  *check(evidence) {
    for (const name of Object.keys(USES) as Use[]) {
      yield* nonText(evidence, name);
      yield* spelledOut(evidence, name);
    }
  },
};

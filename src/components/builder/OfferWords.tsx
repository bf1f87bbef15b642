/** An offer in the words of the tokens and summaries that a tap on it will give. */
import { Fragment, type JSX } from 'preact';
import { isGroup, termsOf, type Condition, type Group } from '../../lib/builder/condition.ts';
import { notUsed } from '../../lib/builder/hints/offers.ts';
import { readQuery } from '../../lib/builder/query/read-query.ts';
import type { View } from '../../lib/builder/view.ts';
import { choicesOf } from './Summaries.tsx';
import { otherChoices, tokenWords } from './token-words.ts';
import { Words } from './Words.tsx';

interface Props {
  view: View;
  /** What the reader has now. Its headings, order and so on are not said again. */
  given: View;
  /** The offer above the others. They stress only what differs from it. */
  first: View | undefined;
  unused: string | undefined;
}

const conditionOf = ({ query }: View): Group => readQuery(query).condition as Group;

const settingsOf = (view: View): string[] => [
  ...otherChoices(view).map(([, words]) => words),
  ...Object.entries(choicesOf(view)).flatMap(([part, chosen]) =>
    chosen.length > 0 ? `${part}: ${chosen.join(', ')}` : [],
  ),
];

export function OfferWords({ view, given, first, unused }: Props): JSX.Element {
  const root = conditionOf(view);
  const said = first ? [...termsOf(conditionOf(first)).map(tokenWords), ...settingsOf(first)] : [];
  const stressed = (text: string): JSX.Element =>
    said.includes(text) ? (
      <Words text={text} />
    ) : (
      <b>
        <Words text={text} />
      </b>
    );

  function wordsOf(condition: Condition): JSX.Element {
    if (!isGroup(condition)) return stressed(tokenWords(condition));
    const { kind, of } = condition;
    const parts = of.map((part, index) => (
      <Fragment key={index}>
        {index > 0 && (kind === 'all' ? ' and ' : ' or ')}
        {wordsOf(part)}
      </Fragment>
    ));
    if (kind === 'none') return <>not ({parts})</>;
    return condition === root ? <>{parts}</> : <>({parts})</>;
  }
  const old = settingsOf(given);
  const settings = settingsOf(view).filter((words) => !old.includes(words));
  return (
    <span>
      {root.of.length > 0 ? wordsOf(root) : stressed('All open tasks')}{' '}
      {settings.map((words) => (
        <small key={words}>{stressed(words)} </small>
      ))}
      {unused && (
        <small>
          <Words text={notUsed(unused)} />
        </small>
      )}
    </span>
  );
}

import type { JSX, TargetedEvent } from 'preact';
import { useState } from 'preact/hooks';
import type { Outcome } from '../../lib/guide/outcome.ts';
import { thousands } from '../../lib/engine/limits.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { SORT_LAG } from '../../lib/engine/simpletask/sort-lag.ts';
import { Prose } from '../common/Prose.tsx';
import type { Ran } from '../hooks/use-run.ts';
import type { ListContext } from './list-props.ts';
import { NoLongerShown } from './NoLongerShown.tsx';
import { Output, outputsOf } from './Output.tsx';
import { Stepping } from './Stepping.tsx';
import { TaskList } from './TaskList.tsx';
import { TaskSearch } from './TaskSearch.tsx';
import { ValueView } from './ValueView.tsx';

/** Of what a script prints, toasts and logs, above a list. */
const MOST_LINES = { inBlock: 14, inPlayground: 3 };

export function summarise({ list }: Outcome): string {
  return list
    ? `${thousands(list.shown)} of ${countOf(list.shown + list.leftOut.count, 'task')} shown`
    : 'Finished';
}

/** The list may be longer than the screen, so it is its top that must come into view. */
function showSearch({ currentTarget }: TargetedEvent<HTMLDetailsElement>): void {
  if (currentTarget.open)
    currentTarget.querySelector('input')?.scrollIntoView({ block: 'nearest' });
}

export function Result({
  ran,
  isFolded,
  details,
}: {
  ran: Ran;
  isFolded?: boolean;
  details?: ListContext['details'];
}): JSX.Element {
  const { input, outcome, change } = ran;
  const { list, tables, today, problems } = outcome;
  const [picked, pick] = useState<number>();
  const context = { input, today, picked, pick, details, change };
  const isEmpty = !list && outputsOf(outcome).length + tables.length + problems.length === 0;

  const result = (
    <div class="result">
      <Output
        outcome={outcome}
        mostLines={!list ? Infinity : isFolded ? MOST_LINES.inBlock : MOST_LINES.inPlayground}
      />
      {isEmpty && <p class="caption">The code printed nothing and made no tables.</p>}
      {!list && tables.length > 0 && (
        <div class="output">
          <p class="caption">Tables</p>
          <ValueView variables={tables} />
        </div>
      )}
      {list && (
        <>
          <p class="caption">
            <span class="tally">{summarise(outcome)}</span>
            {list.shown > 0 && <span class="hint">Tap a task to see why</span>}
          </p>
          <TaskList
            kind="rows"
            items={list.rows}
            context={context}
            label="The list"
            isFolded={isFolded}
          />
          {change && <NoLongerShown change={change} todo={input.todo} />}
          {list.sortsLate && !details && (
            <p class="aside">
              <Prose text={SORT_LAG} />
            </p>
          )}
          {list.leftOut.count > 0 && (
            <details class="left-out" onToggle={showSearch}>
              <summary>Left out: {countOf(list.leftOut.count, 'task')}</summary>
              <TaskSearch ran={ran} label="Find a missing task" details={details}>
                <TaskList kind="leftOut" items={list.leftOut} context={context} label="Left out" />
              </TaskSearch>
            </details>
          )}
          {tables.length > 0 && !details && (
            <details>
              <summary>Tables: {tables.map(({ name }) => name).join(', ')}</summary>
              <ValueView variables={tables} />
            </details>
          )}
        </>
      )}
    </div>
  );
  return outcome.canStep ? <Stepping input={input}>{result}</Stepping> : result;
}

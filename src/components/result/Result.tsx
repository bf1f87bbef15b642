import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Outcome, Paged } from '../../lib/guide/outcome.ts';
import { thousands } from '../../lib/limits.ts';
import { countOf } from '../../lib/problem.ts';
import { SORT_LAG } from '../../lib/simpletask/sort-lag.ts';
import { Prose } from '../common/Prose.tsx';
import type { Ran } from '../hooks/use-run.ts';
import type { ListContext } from './list-props.ts';
import { Stepping } from './Stepping.tsx';
import { TaskList } from './TaskList.tsx';
import { ValueView } from './ValueView.tsx';

export function summarise({ list }: Outcome): string {
  return list
    ? `${thousands(list.shown)} of ${countOf(list.shown + list.leftOut.count, 'task')} shown`
    : 'Finished';
}

function Lines({ title, lines }: { title: string; lines: Paged<string> }): JSX.Element | null {
  const unseen = lines.count - lines.first.length;
  return lines.count === 0 ? null : (
    <div class="output">
      <p class="caption">{title}</p>
      <pre>
        {lines.first.join('\n')}
        {unseen > 0 && `\n… and ${thousands(unseen)} more`}
      </pre>
    </div>
  );
}

const all = (lines: (string | false)[]): Paged<string> => {
  const first = lines.filter((line) => line !== false);
  return { first, count: first.length };
};

export function Result({
  ran: { input, outcome },
  isFolded,
  details,
}: {
  ran: Ran;
  isFolded?: boolean;
  details?: ListContext['details'];
}): JSX.Element {
  const { list, printed, toasts, logs, added, theme, textSize, tables, today, problems } = outcome;
  const [picked, pick] = useState<number>();
  const context = { input, today, picked, pick, details };
  const look = all([
    theme !== undefined && `Theme: ${theme}`,
    textSize !== undefined && `Text size: ${textSize}`,
  ]);
  const isEmpty =
    !list &&
    !printed &&
    toasts.count + logs.count + look.count + added.length + tables.length + problems.length === 0;

  const result = (
    <div class="result">
      <Lines title="Printed" lines={all([printed !== '' && printed.replace(/\n$/, '')])} />
      <Lines title="Toasts" lines={toasts} />
      <Lines title="Log" lines={logs} />
      <Lines title="Saved as" lines={all(added)} />
      <Lines title="The app’s look" lines={look} />
      {isEmpty && <p class="caption">Nothing printed, and no tables built.</p>}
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
            {list.shown > 0 && <span class="hint">Tap one to see why</span>}
          </p>
          <TaskList
            kind="rows"
            items={list.rows}
            context={context}
            label="The list"
            isFolded={isFolded}
          />
          {list.sortsLate && (
            <p class="aside">
              <Prose text={SORT_LAG} />
            </p>
          )}
          {list.leftOut.count > 0 && (
            <details class="left-out">
              <summary>Left out: {countOf(list.leftOut.count, 'task')}</summary>
              <TaskList kind="leftOut" items={list.leftOut} context={context} label="Left out" />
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

import { Fragment, type JSX } from 'preact';
import type { LeftOut } from '../../lib/guide/outcome.ts';
import type { Row, TaskRow } from '../../lib/preview.ts';
import { dateWords } from '../../lib/engine/simpletask/date-words.ts';
import type { ListContext } from './list-props.ts';
import { TaskDetails } from './TaskDetails.tsx';

const REASONS: Record<LeftOut['reason'], string> = {
  completed: '“Show completed tasks” is not ticked',
  future: 'its threshold date is in the future',
  hidden: 'it has h:1, so it is hidden',
  blank: 'a blank line',
  PRIORITIES: 'left out by the Prio tab',
  CONTEXTS: 'left out by the List tab',
  PROJECTS: 'left out by the Tag tab',
  search: 'does not match the search',
  onTextSearch: 'onTextSearch returned nil or false',
  onFilter: 'onFilter returned nil or false',
};

/** The app colours the priority, and greys lists and tags. */
function TaskText({ text, priority }: TaskRow): JSX.Element {
  const coloured = (word: string): JSX.Element | string => {
    if (priority && word === `(${priority})`) return <b data-priority={priority}>{word}</b>;
    return /^[@+]\S/.test(word) ? <i>{word}</i> : word;
  };
  return (
    <span class="text" translate={false}>
      {text.split(/(\([A-Z]\)|(?<!\S)[@+]\S+)/).map(coloured)}
    </span>
  );
}

function Dates({ row, today }: { row: TaskRow; today: string }): JSX.Element | null {
  const { created, due, threshold } = dateWords(row, today);
  if (!(due ?? threshold ?? created)) return null;
  const urgency =
    row.completed || !row.due || row.due > today
      ? undefined
      : row.due === today
        ? 'today'
        : 'overdue';
  return (
    <small>
      {due && <span class={urgency}>{due}</span>}
      {threshold && <span>{threshold}</span>}
      {created && (
        <span>
          <span class="sr-only">Created </span>
          {created}
        </span>
      )}
    </small>
  );
}

export function RowView({
  row,
  context,
}: {
  row: Row | LeftOut;
  context: ListContext;
}): JSX.Element {
  if ('heading' in row) {
    return (
      <p class="heading">
        <span class="text" translate={false}>
          {row.heading}
        </span>{' '}
        <span class="count">{row.count}</span>
      </p>
    );
  }
  const isPicked = context.picked === row.line;
  const task = { input: context.input, line: row.line, isShown: !('reason' in row) };
  const change = (['added', 'removed'] as const).find((kind) =>
    context.change?.[kind].has(row.line),
  );
  const isDone = 'completed' in row;
  return (
    <>
      <button
        type="button"
        class={isDone ? 'task done' : 'task'}
        data-change={change}
        aria-expanded={isPicked}
        onClick={({ currentTarget }) => {
          if (!isPicked) currentTarget.scrollIntoView({ block: 'nearest' });
          context.pick(isPicked ? undefined : row.line);
        }}
        onKeyDown={({ key }) => key === 'Escape' && isPicked && context.pick(undefined)}
      >
        {change && (
          <span class="sr-only">{change === 'added' ? 'Now shown: ' : 'No longer shown: '}</span>
        )}
        {isDone && <span class="sr-only">Completed: </span>}
        {'reason' in row ? (
          <>
            <span class="text" translate={false}>
              {row.source}
            </span>
            {!context.details && <small>{REASONS[row.reason]}</small>}
          </>
        ) : (
          <>
            <TaskText {...row} />
            <Dates row={row} today={context.today} />
          </>
        )}
      </button>
      {isPicked && (
        <Fragment key={row.line}>{context.details?.(task) ?? <TaskDetails {...task} />}</Fragment>
      )}
    </>
  );
}

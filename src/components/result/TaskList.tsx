import type { JSX } from 'preact';
import type { LeftOut } from '../../lib/guide/outcome.ts';
import type { Row } from '../../lib/preview.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { useLoaded } from '../hooks/use-loaded.ts';
import type { ListProps } from './list-props.ts';
import { RowView } from './RowView.tsx';

const loadLongList = () => import('./LongList.tsx');

const FOLD = { after: 6, from: 10 };

export function TaskList(props: ListProps): JSX.Element {
  const { items, context, label, isFolded } = props;
  const isLong = items.count > items.first.length;
  const long = useLoaded(loadLongList, isLong);
  if (isLong && typeof long === 'object') return <long.LongList {...props} />;

  const list = (rows: (Row | LeftOut)[], name?: string): JSX.Element => (
    <ul class="rows" aria-label={name}>
      {rows.map((row) => (
        <li>
          <RowView row={row} context={context} />
        </li>
      ))}
    </ul>
  );
  if (isLong) return list(items.first.slice(0, FOLD.after), label);
  if (!isFolded || items.count < FOLD.from) return list(items.first, label);

  const cut = 'heading' in items.first[FOLD.after - 1] ? FOLD.after - 1 : FOLD.after;
  const rest = items.first.slice(cut);
  return (
    <>
      {list(items.first.slice(0, cut), label)}
      <details class="more">
        <summary>{countOf(rest.filter((row) => 'line' in row).length, 'more task')}</summary>
        {list(rest)}
      </details>
    </>
  );
}

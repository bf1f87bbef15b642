import type { JSX } from 'preact';
import type { NamedSnapshot, Snapshot } from '../../lib/preview.ts';
import { countOf } from '../../lib/engine/problem.ts';

const isFilledTable = (value: Snapshot): boolean =>
  value.type === 'table' && (value.entries.length > 0 || !!value.more);

export function Scalar({
  value,
}: {
  value: Snapshot | { type: string; text: string };
}): JSX.Element {
  if (!('text' in value))
    return <span class="faint">{isFilledTable(value) ? 'a table' : 'an empty table'}</span>;
  if (value.type === 'same')
    return (
      <span class="faint">
        the same table as <code>{value.text}</code>
      </span>
    );
  if (value.type === 'string') return <code class="string">"{value.text}"</code>;
  return <code class={value.type === 'number' ? 'number' : 'keyword'}>{value.text}</code>;
}

function Entries({ table }: { table: Snapshot }): JSX.Element | null {
  if (table.type !== 'table' || !isFilledTable(table)) return null;
  return (
    <>
      <dl>
        {table.entries.map(([key, value]) => (
          <div class={isFilledTable(value) ? 'nested' : undefined}>
            <dt>
              <Scalar value={key} />
            </dt>
            <dd>{isFilledTable(value) ? <Entries table={value} /> : <Scalar value={value} />}</dd>
          </div>
        ))}
      </dl>
      {table.more && <p class="faint">and {countOf(table.more, 'more key')}</p>}
    </>
  );
}

/** Variables, each table as key and value rows. Quotes tell `"1"` from `1`. */
export function ValueView({ variables }: { variables: NamedSnapshot[] }): JSX.Element {
  return (
    <div class="values">
      {variables.map(({ name, value }) => (
        <div class="variable">
          <p>
            <code class="name">{name}</code>
            {isFilledTable(value) ? (
              <span class="faint">key → value</span>
            ) : (
              <Scalar value={value} />
            )}
          </p>
          <Entries table={value} />
        </div>
      ))}
    </div>
  );
}

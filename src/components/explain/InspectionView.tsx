import type { JSX } from 'preact';
import { textOf } from '../../lib/engine/lua/snapshot.ts';
import type { Inspection } from '../../lib/engine/simpletask/inspection.ts';
import { ValueView } from '../result/ValueView.tsx';

function setNames({ arguments: [, fields] }: Inspection, set: string): string[] {
  const table =
    fields.value.type === 'table'
      ? fields.value.entries.find(([key]) => textOf(key) === set)?.[1]
      : undefined;
  return table?.type === 'table' ? table.entries.map(([key]) => textOf(key)) : [];
}

export function InspectionView({ inspection }: { inspection: Inspection }): JSX.Element {
  return (
    <>
      {['lists', 'tags'].map((set) => {
        const names = setNames(inspection, set);
        return (
          <p class="set">
            <code class="name">f.{set}</code>{' '}
            {names.length > 0 ? (
              names.map((name) => (
                <span class="chip" translate={false}>
                  {name}
                </span>
              ))
            ) : (
              <span class="faint">an empty set</span>
            )}
          </p>
        );
      })}
      <ValueView variables={inspection.arguments} />
    </>
  );
}

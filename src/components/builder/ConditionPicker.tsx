/** It stays open for several picks, and a second tap takes a pick back. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { addAt, addPicked, pathOf } from '../../lib/builder/add-condition.ts';
import type { Path } from '../../lib/builder/edit-conditions.ts';
import { BLOCKED_LABELS } from '../../lib/builder/view.ts';
import { Chip, Chips } from '../common/Choice.tsx';
import { Tick } from '../common/Tick.tsx';
import { offersFor, type Offer } from './condition-offers.ts';
import type { SheetProps } from './form-context.ts';

/** A file may have hundreds of names, and they must not bury the sections below. */
const MOST_OWN_AT_FIRST = 12;

function OtherChoices({ view, editing }: SheetProps): JSX.Element {
  return (
    <section>
      <h3>Tasks that wait for another task</h3>
      <Chips label="Blocked tasks">
        {(['hide', 'only'] as const).map((choice) => (
          <Chip
            key={choice}
            isOn={view.blocked === choice}
            onClick={() =>
              editing.change({ blocked: view.blocked === choice ? undefined : choice })
            }
          >
            {BLOCKED_LABELS[choice]}
          </Chip>
        ))}
      </Chips>
      <p class="faint">
        A task with <code>dep:paint</code> waits for the task with <code>id:paint</code>. It is
        blocked until that task is completed.
      </p>
      <Tick isOn={!!view.alsoDone} onChange={(alsoDone) => editing.change({ alsoDone })}>
        Completed tasks too
      </Tick>
    </section>
  );
}

export function ConditionPicker({ path, ...props }: SheetProps & { path: Path }): JSX.Element {
  const { root, context, editing, onOpen } = props;
  const sections = useMemo(() => Object.entries(offersFor(context.names)), [context.names]);
  const [unfolded, setUnfolded] = useState<string[]>([]);
  const isOutermost = path.length === 0;

  function chipOf({ words, term, needsFields, isOwn }: Offer): JSX.Element {
    const canToggle = isOutermost && !needsFields;
    const picked = canToggle ? pathOf(root, term) : undefined;
    function pick(): void {
      if (picked) return editing.removeCondition(root, picked);
      if (canToggle) return editing.editConditions(addPicked(root, term));
      const added = addAt(root, path, term);
      editing.editConditions(added.root);
      onOpen(needsFields ? { kind: 'edit', path: added.path, isNew: true } : undefined);
    }
    return (
      <Chip key={words} isOn={canToggle ? !!picked : undefined} onClick={pick}>
        <span translate={!isOwn}>{words}</span>
      </Chip>
    );
  }

  return (
    <>
      {sections.map(([heading, offers]) => {
        const own = offers.filter(({ isOwn }) => isOwn);
        const folded = new Set(unfolded.includes(heading) ? [] : own.slice(MOST_OWN_AT_FIRST));
        return (
          <section key={heading}>
            <h3>{heading}</h3>
            <Chips label={heading}>
              {offers.filter((offer) => !folded.has(offer)).map(chipOf)}
              {folded.size > 0 && (
                <Chip onClick={() => setUnfolded([...unfolded, heading])}>
                  {`Show ${folded.size} more`}
                </Chip>
              )}
            </Chips>
          </section>
        );
      })}
      {isOutermost && <OtherChoices {...props} />}
    </>
  );
}

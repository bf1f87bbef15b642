/** Conditions as rows, in groups that nest. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  isGroup,
  negated,
  type Condition,
  type Group,
  type Term,
} from '../../lib/builder/condition.ts';
import { GROUP_WORDS } from '../../lib/builder/reading.ts';
import { capitalised, termWords } from '../../lib/builder/term-words.ts';
import { VIEW_LIMITS } from '../../lib/builder/view.ts';
import { Button } from '../common/Button.tsx';
import { Chip, Chips } from '../common/Choice.tsx';
import { ConditionPicker } from './ConditionPicker.tsx';
import type { FormContext } from './form-context.ts';
import { TermFields } from './TermFields.tsx';

interface RowProps {
  term: Term;
  context: FormContext;
  isOpen: boolean;
  onToggle(): void;
  onChange(term: Term): void;
  onRemove(): void;
}

function TermRow({ term, context, isOpen, onToggle, onChange, onRemove }: RowProps): JSX.Element {
  const words = termWords(term);
  const plain = termWords({ ...term, not: undefined });
  return (
    <>
      <div class="term">
        {term.kind === 'state' ? (
          <span class="words">{capitalised(words)}</span>
        ) : (
          <button type="button" class="words" aria-expanded={isOpen} onClick={onToggle}>
            {capitalised(words)}
          </button>
        )}
        <button
          type="button"
          class="option"
          aria-pressed={!!term.not}
          aria-label={`Not: ${plain}`}
          onClick={() => onChange(negated(term))}
        >
          Not
        </button>
        <Button icon="close" aria-label={`Remove: ${words}`} onClick={onRemove} />
      </div>
      {isOpen && <TermFields {...{ term, context, onChange }} />}
    </>
  );
}

interface Props {
  group: Group;
  context: FormContext;
  depth?: number;
  onChange(group: Group): void;
  /** Absent for the outermost group. */
  onRemove?(): void;
}

export function GroupForm({ group, context, depth = 0, onChange, onRemove }: Props): JSX.Element {
  const { kind, of } = group;
  const root = useRef<HTMLDivElement>(null);
  const [isPicking, setPicking] = useState(depth > 0 && of.length === 0);
  const [openRow, setOpenRow] = useState<number>();
  // The button that was pressed may be gone, and focus must not fall back to the top of the page.
  const focusNext = useRef(isPicking ? ':scope > .picker button' : undefined);
  useLayoutEffect(() => {
    if (focusNext.current) root.current?.querySelector<HTMLElement>(focusNext.current)?.focus();
    focusNext.current = undefined;
  });

  function splice(index: number, removed: number, ...added: Condition[]): void {
    onChange({ kind, of: [...of.slice(0, index), ...added, ...of.slice(index + removed)] });
  }
  function add(condition: Condition, needsFields = false): void {
    if (!isGroup(condition))
      focusNext.current = needsFields
        ? ':scope > ul > :last-child :is(input, select)'
        : ':scope > .actions button';
    setPicking(false);
    setOpenRow(needsFields ? of.length : undefined);
    splice(of.length, 0, condition);
  }
  function remove(index: number): void {
    focusNext.current = ':scope > .actions button';
    setOpenRow(undefined);
    splice(index, 1);
  }

  return (
    <div
      class="group"
      ref={root}
      role="group"
      aria-label={`${capitalised(GROUP_WORDS[kind])} these`}
      data-kind={kind}
    >
      <div class="group-head">
        <Chips label="How the conditions combine">
          {(Object.keys(GROUP_WORDS) as Group['kind'][]).map((other) => (
            <Chip key={other} isOn={other === kind} onClick={() => onChange({ kind: other, of })}>
              {capitalised(GROUP_WORDS[other])}
            </Chip>
          ))}
        </Chips>
        {onRemove && <Button icon="close" aria-label="Remove this group" onClick={onRemove} />}
      </div>
      <ul>
        {of.map((condition, index) => {
          const shared = {
            context,
            onChange: (changed: Condition) => splice(index, 1, changed),
            onRemove: () => remove(index),
          };
          return (
            <li key={index}>
              {isGroup(condition) ? (
                <GroupForm {...shared} group={condition} depth={depth + 1} />
              ) : (
                <TermRow
                  {...shared}
                  term={condition}
                  isOpen={openRow === index}
                  onToggle={() => setOpenRow(openRow === index ? undefined : index)}
                />
              )}
            </li>
          );
        })}
      </ul>
      <p class="actions">
        <Button
          icon="add"
          isPrimary={depth === 0 && of.length === 0}
          aria-label="Add a condition"
          aria-expanded={isPicking}
          onClick={() => setPicking(!isPicking)}
        >
          Condition
        </Button>
        {depth < VIEW_LIMITS.nesting - 1 && (
          <Button
            icon="add"
            aria-label="Add a group"
            onClick={() => add({ kind: kind === 'all' ? 'any' : 'all', of: [] })}
          >
            Group
          </Button>
        )}
      </p>
      {isPicking && <ConditionPicker names={context.names} onPick={add} />}
    </div>
  );
}

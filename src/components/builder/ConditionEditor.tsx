/** The controls for one token, and for the word that joins a group of them. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { otherJoining } from '../../lib/builder/add-condition.ts';
import { negated, type Group, type Term } from '../../lib/builder/condition.ts';
import { replaceAt, type Path } from '../../lib/builder/edit-conditions.ts';
import { GROUP_WORDS } from '../../lib/builder/reading.ts';
import { capitalised } from '../../lib/builder/term-words.ts';
import { VIEW_LIMITS } from '../../lib/builder/view.ts';
import { Button } from '../common/Button.tsx';
import { Chip, Chips } from '../common/Choice.tsx';
import type { SheetProps } from './form-context.ts';
import { TermFields } from './TermFields.tsx';

type Props = SheetProps & { path: Path };

function RemoveButton({
  root,
  path,
  editing,
  onOpen,
  label,
}: Props & { label: string }): JSX.Element {
  function remove(): void {
    editing.removeCondition(root, path);
    onOpen();
  }
  return (
    <Button icon="close" onClick={remove}>
      {label}
    </Button>
  );
}

export function TermEditor({
  term,
  isNew,
  ...props
}: Props & { term: Term; isNew?: true }): JSX.Element {
  const { root, path, context, editing, onOpen } = props;
  const fields = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (isNew) fields.current?.querySelector<HTMLElement>('input, select')?.focus();
  }, [isNew]);
  const onChange = (changed: Term): void => editing.editConditions(replaceAt(root, path, changed));
  return (
    <div class="stack" ref={fields}>
      <TermFields {...{ term, context, onChange }} />
      <p class="actions">
        <Chip isOn={!!term.not} onClick={() => onChange(negated(term))}>
          Not
        </Chip>
        {path.length < VIEW_LIMITS.nesting - 1 && (
          <Button icon="add" onClick={() => onOpen({ kind: 'add', path })}>
            {otherJoining(root, path) === 'any' ? 'Or…' : 'And…'}
          </Button>
        )}
        <RemoveButton {...props} label="Remove" />
      </p>
    </div>
  );
}

export function GroupEditor({ group, ...props }: Props & { group: Group }): JSX.Element {
  const { root, path, editing, onOpen } = props;
  function join(kind: Group['kind']): void {
    editing.editConditions(replaceAt(root, path, { kind, of: group.of }));
    // The group may have merged with the one around it.
    onOpen();
  }
  return (
    <>
      <Chips label="How the conditions are joined">
        {(Object.keys(GROUP_WORDS) as Group['kind'][]).map((kind) => (
          <Chip key={kind} isOn={kind === group.kind} onClick={() => join(kind)}>
            {`${capitalised(GROUP_WORDS[kind])} these`}
          </Chip>
        ))}
      </Chips>
      {path.length > 0 && (
        <p class="actions">
          <Button icon="add" onClick={() => onOpen({ kind: 'add', path })}>
            Add to this group
          </Button>
          <RemoveButton {...props} label="Remove this group" />
        </p>
      )}
    </>
  );
}

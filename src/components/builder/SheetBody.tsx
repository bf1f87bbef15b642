/** The controls inside a sheet. Loaded at the first touch, so they are no part of the builder's first load. */
import type { JSX } from 'preact';
import { otherJoining } from '../../lib/builder/add-condition.ts';
import { isGroup, type Condition, type Group } from '../../lib/builder/condition.ts';
import { conditionAt } from '../../lib/builder/edit-conditions.ts';
import { capitalised, termWords } from '../../lib/builder/term-words.ts';
import { GroupEditor, TermEditor } from './ConditionEditor.tsx';
import { ConditionPicker } from './ConditionPicker.tsx';
import type { Opened, SheetProps } from './form-context.ts';
import { LookForm } from './LookForm.tsx';
import { tokenWords } from './token-words.ts';

export function titleOf(opened: Opened, root: Group): string {
  if (opened.kind === 'look') return 'How the task list looks';
  const condition = conditionAt(root, opened.path) as Condition;
  if (opened.kind === 'edit')
    return isGroup(condition)
      ? 'Which conditions must be true?'
      : capitalised(termWords(condition));
  if (isGroup(condition)) return condition === root ? 'Add conditions' : 'Add to this group';
  return `${tokenWords(condition)} ${otherJoining(root, opened.path) === 'any' ? 'or' : 'and'}…`;
}

function controlsOf(opened: Opened, props: SheetProps): JSX.Element {
  if (opened.kind === 'look') return <LookForm {...props} opened={opened} />;
  const { path } = opened;
  if (opened.kind === 'add') return <ConditionPicker {...props} path={path} />;
  const condition = conditionAt(props.root, path) as Condition;
  return isGroup(condition) ? (
    <GroupEditor {...props} path={path} group={condition} />
  ) : (
    <TermEditor {...props} path={path} term={condition} isNew={opened.isNew} />
  );
}

export const SheetBody = ({ opened, ...props }: SheetProps & { opened: Opened }): JSX.Element => (
  <div class="sheet-body" key={`${opened.kind} ${'path' in opened ? opened.path.join() : ''}`}>
    {controlsOf(opened, props)}
  </div>
);

import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Exercise, Verdict } from '../../lib/guide/exercises/exercise.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { engine } from '../../lib/client/worker/engine.ts';
import { Button } from '../common/Button.tsx';
import { useEdit } from '../hooks/use-edit.ts';
import { useTriedTodo } from '../hooks/use-own-todo.ts';
import { useStore } from '../hooks/use-store.ts';
import { Block, type Built } from './Block.tsx';
import { VerdictView } from './VerdictView.tsx';

interface Props extends Built {
  example: Exercise;
  /** The hints, and inside the last of them the solution. */
  help?: ComponentChildren;
}

export default function ExerciseBlock({ help, ...built }: Props): JSX.Element {
  const editable = useEdit(`${built.page}#${built.id}`, built.example);
  const own = useTriedTodo();
  const solved = useStore(() => !!read(KEYS.solved(built.id)), false);
  const { code } = editable.example;
  const [checked, setChecked] = useState<{ code: string; verdict?: Verdict }>();

  async function check(): Promise<void> {
    // The verdict speaks of the exercise's tasks, so those must be the ones on screen.
    own.use(false);
    setChecked({ code });
    const verdict = await engine
      .ask({ kind: 'check', exercise: { ...built.example, code } })
      .catch(({ message }: Error): Verdict => ({ kind: 'error', message }));
    if (verdict.kind === 'passed') write(KEYS.solved(built.id), true);
    setChecked({ code, verdict });
  }

  const extra = (
    <div class="checking">
      <p class="actions">
        <Button isPrimary icon="check" onClick={check}>
          Check my answer
        </Button>
        {solved && <span class="badge solved">Solved</span>}
      </p>
      <div role="status" class={checked?.code === code ? undefined : 'outdated'}>
        {checked &&
          (checked.verdict ? (
            <VerdictView verdict={checked.verdict} />
          ) : (
            <p class="verdict">Checking…</p>
          ))}
        {checked && checked.code !== code && (
          <p class="faint" aria-hidden="true">
            You changed the code after this check.
          </p>
        )}
      </div>
      {help}
    </div>
  );
  return <Block {...{ built, editable, own, extra }} withholdsFixes={!editable.isEdited} />;
}

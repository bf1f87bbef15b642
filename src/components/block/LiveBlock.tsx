import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Question } from '../../lib/guide/question.ts';
import { useEdit } from '../hooks/use-edit.ts';
import { useTriedTodo } from '../hooks/use-own-todo.ts';
import { Block, type Built } from './Block.tsx';
import { QuestionView } from './QuestionView.tsx';

export default function LiveBlock({
  question,
  ...built
}: Built & { question?: Question }): JSX.Element {
  const editable = useEdit(`${built.page}#${built.id}`, built.example);
  const own = useTriedTodo();
  const [guess, setGuess] = useState<string>();
  // The question is about the code and the tasks as they came.
  const asked = editable.isEdited || own.isInUse ? undefined : question;
  return (
    <Block
      built={built}
      editable={editable}
      own={own}
      isVeiled={asked && guess === undefined}
      extra={asked && <QuestionView question={asked} guess={guess} onGuess={setGuess} />}
    />
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Question } from '../../lib/guide/question.ts';
import { useEdit } from '../hooks/use-edit.ts';
import { Block, type Built } from './Block.tsx';
import { QuestionView } from './QuestionView.tsx';

export default function LiveBlock({
  question,
  ...built
}: Built & { question?: Question }): JSX.Element {
  const editable = useEdit(`${built.page}#${built.id}`, built.example);
  const [guess, setGuess] = useState<string>();
  // The question is about the code as it came.
  const asked = editable.isEdited ? undefined : question;
  return (
    <Block
      built={built}
      editable={editable}
      isVeiled={asked && guess === undefined}
      extra={asked && <QuestionView question={asked} guess={guess} onGuess={setGuess} />}
    />
  );
}

import type { JSX } from 'preact';
import type { Question } from '../../lib/guide/question.ts';
import { Button } from '../common/Button.tsx';
import { Prose } from '../common/Prose.tsx';

interface Props {
  question: Question;
  guess: string | undefined;
  onGuess(guess: string): void;
}

/** All choices but the guide's own two are what the code gives. */
const Choice = ({ text }: { text: string }): JSX.Element =>
  /^(?:Shown|Left out)$/.test(text) ? <>{text}</> : <span translate={false}>{text}</span>;

export function QuestionView({ question, guess, onGuess }: Props): JSX.Element {
  const { text, choices, answer, because = '' } = question;
  return (
    <div class="question" role="group" aria-label="Guess the result">
      <p>
        <strong>Guess first.</strong> <Prose text={text} />
      </p>
      <p class="actions">
        {choices.map((choice) => (
          <Button
            key={choice}
            aria-pressed={choice === guess}
            icon={guess !== undefined && choice === answer ? 'check' : undefined}
            onClick={() => guess === undefined && onGuess(choice)}
          >
            <Choice text={choice} />
          </Button>
        ))}
      </p>
      <div role="status">
        {guess !== undefined && (
          <p class={guess === answer ? 'verdict passed' : 'verdict'}>
            {guess === answer ? (
              'Correct.'
            ) : (
              <>
                No, the answer is “<Choice text={answer} />
                ”.
              </>
            )}{' '}
            <Prose text={because} />
          </p>
        )}
      </div>
    </div>
  );
}

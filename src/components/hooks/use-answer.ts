import { useEffect, useState } from 'preact/hooks';
import { engine } from '../../lib/worker/engine.ts';
import type { Answers, Question } from '../../lib/worker/questions.ts';

/** The engine's answer to a question, asked again when `inputs` change. The old answer stays meanwhile. */
export function useAnswer<Asked extends Question>(
  question: Asked | undefined,
  inputs: unknown[],
): { answer?: Answers[Asked['kind']]; failure?: string } {
  const [state, setState] = useState<{ answer?: Answers[Asked['kind']]; failure?: string }>({});
  useEffect(() => {
    if (!question) return;
    const stale = new AbortController();
    engine.ask(question, { signal: stale.signal }).then(
      (answer) => setState({ answer }),
      (failure: Error) => setState({ failure: failure.message }),
    );
    return () => stale.abort();
  }, inputs);
  return state;
}

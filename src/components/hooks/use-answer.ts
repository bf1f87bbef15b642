import { useLayoutEffect, useState } from 'preact/hooks';
import { engine } from '../../lib/client/worker/engine.ts';
import type { Answers, Question } from '../../lib/client/worker/questions.ts';
import { useStable } from './use-stable.ts';

/** The engine's answer to a question, asked again when it changes. The old answer stays meanwhile. */
export function useAnswer<Asked extends Question>(
  asked: Asked | undefined,
): { answer?: Answers[Asked['kind']]; failure?: string } {
  const [state, setState] = useState<{ answer?: Answers[Asked['kind']]; failure?: string }>({});
  const question = useStable(asked);
  useLayoutEffect(() => {
    if (!question) return;
    const stale = new AbortController();
    engine.ask(question, { signal: stale.signal }).then(
      (answer) => setState({ answer }),
      (failure: Error) => setState({ failure: failure.message }),
    );
    return () => stale.abort();
  }, [question]);
  return state;
}

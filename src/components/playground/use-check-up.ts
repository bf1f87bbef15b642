import { useEffect, useRef, useState } from 'preact/hooks';
import { ownProblems, type Checked } from '../../lib/check-up.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { failureProblem } from '../../lib/problem.ts';
import type { NamedFilters } from '../../lib/simpletask/saved-filters.ts';
import { Engine, startWorker } from '../../lib/worker/engine.ts';

export interface CheckUpState {
  /** The config and the tasks by themselves. */
  shared?: Checked;
  filters: Checked[];
  total: number;
  isDone: boolean;
}

/** Its own, so that a runaway filter never holds up the one being typed. */
const engine = new Engine(startWorker);
const TYPING_PAUSE_MS = 800;

/** Runs each filter in turn, and again only when it, the config, the tasks or the date has changed. */
export function useCheckUp(
  input: PreviewInput | undefined,
  filters: NamedFilters,
  isUrgent: boolean,
): CheckUpState {
  const [, setAnswers] = useState(0);
  const { todo = '', config, app, now, timeZone } = input ?? {};
  const common = JSON.stringify({ config, app, now, timeZone });
  const known = useRef({ todo, common, answers: new Map<string, Omit<Checked, 'name'>>() });
  if (known.current.todo !== todo || known.current.common !== common)
    known.current = { todo, common, answers: new Map() };
  const { answers } = known.current;

  const keys = ['{}', ...filters.map(([, filter]) => JSON.stringify(filter))];
  const next =
    input && (isUrgent || filters.length > 1) ? keys.find((key) => !answers.has(key)) : undefined;
  const isUnderWay = useRef(false);
  useEffect(() => {
    if (next === undefined) return void (isUnderWay.current = false);
    const stale = new AbortController();
    async function check(key: string): Promise<void> {
      const asked = {
        ...(JSON.parse(common) as object),
        todo,
        filter: JSON.parse(key) as PreviewInput['filter'],
      };
      const answer = await engine
        .ask({ kind: 'summary', input: asked }, { signal: stale.signal })
        .catch(({ message }: Error) => ({ shown: 0, problems: [failureProblem(message)] }));
      answers.set(key, answer);
      isUnderWay.current = true;
      setAnswers((count) => count + 1);
    }
    const pause = setTimeout(
      () => void check(next),
      isUrgent || isUnderWay.current ? 0 : TYPING_PAUSE_MS,
    );
    isUnderWay.current = false;
    return () => {
      clearTimeout(pause);
      stale.abort();
    };
  }, [next, answers, common, todo, isUrgent]);

  const shared = answers.get('{}');
  const checked = filters.flatMap(([name], index) => {
    const answer = answers.get(keys[index + 1]);
    return answer && shared
      ? { name, shown: answer.shown, problems: ownProblems(answer.problems, shared.problems) }
      : [];
  });
  return {
    shared: shared && { name: '', ...shared },
    filters: checked,
    total: filters.length,
    isDone: !!shared && checked.length === filters.length,
  };
}

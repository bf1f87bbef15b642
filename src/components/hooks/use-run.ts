import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { listChange, type ListChange } from '../../lib/guide/list-change.ts';
import type { Outcome } from '../../lib/guide/outcome.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { isHalfTyped } from '../../lib/guide/outcome.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { engine } from '../../lib/client/worker/engine.ts';

export interface Ran {
  input: PreviewInput;
  outcome: Outcome;
  /** Against the list before the reader's last edit. */
  change?: ListChange;
}

interface RunState {
  /** The newest run, whose problems are the ones to show. */
  latest?: Ran;
  /** The run whose result is shown: an older one while the code is half typed. */
  shown?: Ran;
  names?: Names;
  failure?: string;
  /** Set once a run has taken long enough to be worth saying so. */
  progress?: number;
  /** Counts finished runs. */
  runs: number;
}

export interface LiveRun extends RunState {
  isCurrent: boolean;
  /** Says that the next change of input comes from the keyboard. */
  typing(): void;
  runNow(): void;
}

const BEFORE_PROGRESS_MS = 400;
/** Keys that come closer together than this are one edit. */
const ONE_EDIT_MS = 1500;
/** A small file runs faster than anyone types. A large one waits for a pause. */
const typingPause = ({ todo }: PreviewInput): number => Math.min(250, 20 + todo.length / 2000);

/** Runs `input` whenever it changes. `built` is the result that came with the page. Lists of different `subject`s are not compared. */
export function useRun(input: PreviewInput | undefined, built?: Ran, subject?: string): LiveRun {
  const [state, setState] = useState<RunState>({ latest: built, shown: built, runs: 0 });
  const [requests, setRequests] = useState(0);
  const reason = useRef<'typing' | 'asked' | undefined>(undefined);

  const seen = useRef({ subject, at: 0, last: built?.outcome, beforeEdit: built?.outcome });

  // Not `useEffect`, which would start the pause only after the next paint.
  useLayoutEffect(() => {
    if (!input) return;
    const why = reason.current;
    reason.current = undefined;
    if (input === built?.input && why !== 'asked') {
      seen.current = { subject, at: 0, last: built.outcome, beforeEdit: built.outcome };
      return setState((old) =>
        old.latest === built && !old.failure && old.progress === undefined
          ? old
          : { names: old.names, runs: old.runs, latest: built, shown: built },
      );
    }

    const stale = new AbortController();
    const onProgress = (progress: number): void => setState((old) => ({ ...old, progress }));
    const slow = setTimeout(
      () => setState((old) => ({ ...old, progress: old.progress ?? 0 })),
      BEFORE_PROGRESS_MS,
    );
    const start = async (): Promise<void> => {
      try {
        const { outcome, names } = await engine.ask(
          { kind: 'outcome', input },
          { signal: stale.signal, onProgress },
        );
        const keepsOld = why === 'typing' && outcome.problems.some(isHalfTyped);
        const { at, last, ...earlier } = seen.current;
        const isSameEdit = why === 'typing' && performance.now() - at < ONE_EDIT_MS;
        const beforeEdit =
          earlier.subject !== subject ? undefined : isSameEdit ? earlier.beforeEdit : last;
        seen.current = {
          subject,
          at: why === 'typing' ? performance.now() : 0,
          last: keepsOld ? last : outcome,
          beforeEdit,
        };
        const latest = { input, outcome, change: listChange(beforeEdit, outcome) };
        setState((old) => ({
          latest,
          shown: (keepsOld && old.shown) || latest,
          names: outcome.today ? names : old.names,
          runs: old.runs + 1,
        }));
      } catch (failure) {
        setState((old) => ({ ...old, progress: undefined, failure: (failure as Error).message }));
      }
      clearTimeout(slow);
    };
    const pause = setTimeout(() => void start(), why === 'typing' ? typingPause(input) : 0);
    return () => {
      clearTimeout(pause);
      clearTimeout(slow);
      stale.abort();
    };
  }, [input, requests, built, subject]);

  return {
    ...state,
    isCurrent: state.latest?.input === input,
    typing: () => (reason.current = 'typing'),
    runNow() {
      reason.current = 'asked';
      setRequests((count) => count + 1);
    },
  };
}

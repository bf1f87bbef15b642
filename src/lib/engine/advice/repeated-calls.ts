/** The app calls `onSort` and `onDisplay` far more often than the preview. That shows only if they store or print. */
import { withinLimits } from '../simpletask/session.ts';
import { DIFFERENCES, type RepeatDifference } from './differences.ts';
import { sampleOf, type Rerun } from './reruns.ts';
import type { Evidence, Finding } from './rule.ts';

type Repeated = 'onSort' | 'onDisplay';

function answersDifferently({ screen, callbacks }: Rerun, name: Repeated): boolean {
  const first = [...(callbacks.logs[name]?.answers ?? [])];
  // Twice, since a counter that the script's last load reset gives the first answers again.
  return [...screen.tasks, ...screen.tasks].some((task) => {
    const answer = first[task.line];
    return typeof answer === 'object' && callbacks.ask(name, task)?.text !== answer.text;
  });
}

export function* repeatedCallFindings({
  callbacks,
  code,
  reruns,
  setup,
}: Evidence): Generator<Finding> {
  const holds = (test: (rerun: Rerun) => boolean): boolean => {
    const rerun = reruns.run({ file: sampleOf(setup.file) });
    return !rerun || withinLimits(() => test(rerun)) !== false;
  };

  for (const name of ['onSort', 'onDisplay'] as const) {
    const { stores, prints, definition } = callbacks.logs[name] ?? {};
    const finding = (kind: RepeatDifference, severity: Finding['severity']): Finding => {
      const { cause, effect, remedy } = DIFFERENCES[kind];
      return { severity, cause, effect, remedy, places: [code.place(code.heading(definition))] };
    };
    const sideEffect = name === 'onSort' ? 'sort-side-effect' : 'display-side-effect';

    if (stores && holds((rerun) => answersDifferently(rerun, name)))
      yield finding(name === 'onSort' ? 'changing-sort-key' : sideEffect, 'warning');
    else if (stores && name === 'onSort' && reruns.dependsOnSorting('twice'))
      yield finding(sideEffect, 'warning');
    else if (prints) yield finding(sideEffect, 'note');
  }
}

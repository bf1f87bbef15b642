/** Checks an answer by what it does, against what the solution does. */
import { limitProblem } from '../../engine/advice/limit-problems.ts';
import { LimitExceeded } from '../../engine/limits.ts';
import type { Problem } from '../../engine/problem.ts';
import { run } from '../../engine/run.ts';
import { firstDifference, play, trialInput, type Difference } from './compare.ts';
import type { Exercise, Trial, Verdict } from './exercise.ts';
import { fewestParts, fewestTasks } from './shrink.ts';
import { trialsOf, visibleTasks } from './trials.ts';

const differenceOn = (exercise: Exercise, trial: Trial): Difference | undefined =>
  firstDifference(play(exercise, exercise.solution, trial), play(exercise, exercise.code, trial));

/** A whole run, for the advice's words. */
const problemsOn = (exercise: Exercise, trial: Trial): Problem[] =>
  run(trialInput(exercise, exercise.code, trial)).result.problems;

function smallestCase(exercise: Exercise, trial: Trial, found: Difference): Verdict {
  const fails = (tasks: string[]): boolean => {
    const difference = differenceOn(exercise, { ...trial, tasks });
    return !!difference && !difference.results === !found.results;
  };
  const visible = visibleTasks(exercise);
  const few = fewestTasks(trial.tasks, found.lines, fails);
  const isMadeUp = few.some((task) => !visible.includes(task));
  const tasks = isMadeUp ? fewestParts(few, exercise.corners, fails) : few;
  const { lines, results } = differenceOn(exercise, { ...trial, tasks }) ?? found;
  const others = tasks.filter((_, index) => !lines.includes(index + 1));
  const { now, search, app } = trial;
  const smallest = { now, search, app, isMadeUp, task: tasks[lines[0] - 1], others };
  if (results) return { kind: 'wrong', wanted: results[0], actual: results[1], ...smallest };
  const [problem] = problemsOn(exercise, { ...trial, tasks });
  return {
    kind: 'error',
    message: problem?.explanation.cause ?? 'The script has an error.',
    ...smallest,
  };
}

export function checkAnswer(
  exercise: Exercise,
  trials: Iterable<Trial> = trialsOf(exercise),
): Verdict {
  const [tasks, moments] = [new Set<string>(), new Set<string>()];
  try {
    for (const trial of trials) {
      const actual = play(exercise, exercise.code, trial);
      if (Object.values(actual.callbacks.chunks).some(({ parsed }) => parsed.fault))
        return { kind: 'error', message: problemsOn(exercise, trial)[0].explanation.cause };
      const difference = firstDifference(play(exercise, exercise.solution, trial), actual);
      if (difference) return smallestCase(exercise, trial, difference);
      for (const task of trial.tasks) tasks.add(task);
      moments.add(trial.now);
    }
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    return { kind: 'error', message: limitProblem(thrown).explanation.cause };
  }
  return { kind: 'passed', tasks: tasks.size, moments: moments.size };
}

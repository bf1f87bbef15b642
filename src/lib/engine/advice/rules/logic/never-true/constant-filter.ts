/** An `onFilter` that gave the same result for every made-up task. */
import { isComparison, type Node } from '../../../../lua/tree.ts';
import type { Evidence, Finding } from '../../../rule.ts';
import { testsIn } from '../../../trial/explore.ts';
import { wentBothWays } from '../../../trial/explored.ts';

export function constantFilter(evidence: Evidence): Finding[] {
  const { code, flow, trial, callbacks, screen } = evidence;
  const [filter] = [...flow.callbacks].findLast(([, name]) => name === 'onFilter') ?? [];
  const log = callbacks.logs.onFilter;
  if (!filter || log?.prints) return [];

  const all = testsIn(code, flow);
  const inFilter = flow.sourcesOf(filter);
  const tests = all.filter((test) => inFilter.has(test) && flow.dependsOnTask(test));
  const meansToChoose = tests.some((test) => isComparison(test) || wentBothWays(evidence, test));
  // A list left empty on purpose, as in `skip = {}`, makes a filter that takes all.
  const isSwitchedOff = all.some(
    (test) => !flow.dependsOnTask(test) && trial.profile.of(test) && !wentBothWays(evidence, test),
  );
  const takesNone = trial.accepted.size === 0 && screen.shown.length === 0;
  const takesAll =
    !trial.rejectsSome &&
    !screen.leftOut.some(({ reason }) => reason === 'onFilter') &&
    tests.every((test) => trial.profile.of(test));
  if (!meansToChoose || isSwitchedOff || !(takesNone || takesAll)) return [];
  return [
    {
      cause: `This \`onFilter\` ${takesNone ? 'leaves out' : 'shows'} every possible task.`,
      effect: takesNone
        ? 'On the phone the task list is always empty.'
        : 'On the phone it never leaves out a task.',
      remedy: 'Tap a task to see why.',
      places: [
        code.place(code.heading(log?.definition) ?? (filter.identifier as Node | undefined)),
      ],
      isSymptom: true,
    },
  ];
}

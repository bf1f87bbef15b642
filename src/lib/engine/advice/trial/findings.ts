/** Runs the rules that watch a run once more, on the made-up tasks, for code that no real task reached. */
import { shorten } from '../../shorten.ts';
import { describeMoment } from '../../wall-clock.ts';
import { withinLimits } from '../../simpletask/session.ts';
import { readTask } from '../../todotxt/task.ts';
import { COMMON_LINES } from '../new-tasks.ts';
import { watch } from '../observe.ts';
import type { Evidence, Found, Rule } from '../rule.ts';
import { mergeConsequences } from '../merge-findings.ts';
import { IMPOSSIBLE_DATE } from './draft.ts';

const BARE = 1;

export function trialFindings(evidence: Evidence, rules: Rule[]): Found[] {
  const { setup, options, trial, callbacks } = evidence;
  const days = trial.days.map((day) => ({ ...day, areNew: false }));
  if (callbacks.has('onAdd')) days.push({ now: options.now, lines: COMMON_LINES, areNew: true });
  return days.flatMap(({ now, lines: all, areNew }) => {
    // A script need not be ready for a day that does not exist.
    const sources = all.filter((source) => !source.includes(IMPOSSIBLE_DATE));
    const tasks = areNew
      ? { file: [], add: sources, settings: { ...setup.settings, useScript: false } }
      : { file: sources.map((source, index) => readTask(source, index + 1)), add: [] };
    const run = withinLimits(() => watch({ ...setup, ...tasks }, { ...options, now }));
    const tried = run && { ...evidence, ...run };
    const findings = tried
      ? rules.flatMap((rule) =>
          [...rule.check(tried)].map((finding): Found => ({ ...finding, rule })),
        )
      : [];
    const day =
      now === options.now
        ? ''
        : `, on ${describeMoment(options.calendar.dateText(now)).slice(0, -6)}`;

    return mergeConsequences(findings).flatMap(({ lines = [], ...found }): Found | [] => {
      const example = sources[Math.min(...lines) - 1];
      // An odd made-up value is no proof of a fault. A bare task is.
      if (!example || found.severity === 'note' || (found.mayBeTheTask && !lines.includes(BARE)))
        return [];
      return {
        ...found,
        severity: 'warning',
        example,
        effect: `${found.effect} This does not happen with these tasks. It happens with a task such as “${shorten(example)}”${day}.`,
      };
    });
  });
}

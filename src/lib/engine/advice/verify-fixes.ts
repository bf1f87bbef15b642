/** A fix is offered only after it has been tried. */
import { applyFix, type Problem } from '../problem.ts';
import { readSettings } from '../simpletask/filter.ts';
import type { Setup } from '../simpletask/screen.ts';
import { withinLimits } from '../simpletask/session.ts';
import { observe } from './observe.ts';
import { sampleOf } from './reruns.ts';
import type { Evidence } from './rule.ts';

const MOST = { fixesTried: 6, inARow: 4 };

const isSerious = ({ severity }: Problem): boolean => severity !== 'note';
/** Columns and lines move with an edit, so problems are told apart by their words. */
const keyOf = ({ rule, explanation }: Problem): string => `${rule} ${explanation.cause}`;

function withFix(setup: Setup, { fix }: Problem): Setup {
  const { settings, config } = setup;
  const after = applyFix(
    { script: settings.script, config, filter: settings.source },
    fix ?? { label: '' },
  );
  return {
    ...setup,
    config: after.config,
    settings: readSettings(
      { ...after.filter, USE_SCRIPT: fix?.filter?.USE_SCRIPT ?? settings.useScript },
      after.script,
    ),
  };
}

/**
 * A fix mends if its problem goes, and if whatever else is then wrong on that line, or is newly
 * wrong anywhere, has a fix that mends too. A fix of the syntax need only let the code load.
 */
export function withTriedFixes(
  problems: Problem[],
  evidence: Evidence,
  diagnose: (evidence: Evidence) => Problem[],
): Problem[] {
  const { setup, options, vocabulary, callbacks } = evidence;

  function isCuredByItsFix(problem: Problem): boolean {
    const [place] = problem.places;
    if (place && place.source !== 'todo' && callbacks.chunks[place.source]?.parsed.fault)
      return true;
    const elsewhere = new Set(
      problems
        .filter(
          ({ places: [other] }) => other?.line !== place?.line || other?.source !== place?.source,
        )
        .map(keyOf),
    );
    const tried = new Set<string>();
    let current: Setup = {
      ...setup,
      file: [
        ...new Set([
          ...sampleOf(setup.file),
          ...(problem.lines ?? []).flatMap((line) => setup.file[line - 1] ?? []),
        ]),
      ],
    };
    for (let next: Problem | undefined = problem; next?.fix && tried.size < MOST.inARow;) {
      tried.add(keyOf(next));
      current = withFix(current, next);
      const attempt: Setup = current;
      const left: Problem[] | undefined = withinLimits(() =>
        diagnose(observe(attempt, options, {}, vocabulary)),
      )?.filter((other) => isSerious(other) && !elsewhere.has(keyOf(other)));
      if (left?.length === 0) return true;
      next = left?.find((other) => other.fix && !tried.has(keyOf(other)));
    }
    return false;
  }

  let left = MOST.fixesTried;
  return problems.map((problem) => {
    const { fix, ...withoutFix } = problem;
    return fix && left-- > 0 && isCuredByItsFix(problem) ? problem : withoutFix;
  });
}

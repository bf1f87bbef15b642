/** A fix is offered only after it has been tried. */
import { applyFix, type Fix, type Problem } from '../problem.ts';
import { readSettings } from '../simpletask/filter.ts';
import type { Setup } from '../simpletask/screen.ts';
import { withinLimits } from '../simpletask/session.ts';
import { observe } from './observe.ts';
import { sampleOf } from './reruns.ts';
import type { Evidence } from './rule.ts';

const MOST = { fixesTried: 10, inARow: 8 };

const isSerious = ({ severity }: Problem): boolean => severity !== 'note';
/** Columns and lines move with an edit, so problems are told apart by their words. */
const keyOf = ({ rule, explanation }: Problem): string => `${rule} ${explanation.cause}`;

/** A rule that points at a whole function may word the same mistake otherwise after a fix. */
function isStillThere(problem: Problem, other: Problem): boolean {
  return keyOf(other) === keyOf(problem)
    ? other.places.length >= problem.places.length
    : other.rule === problem.rule && other.rule.startsWith('onadd');
}

function withFix(setup: Setup, fix: Fix): Setup {
  const { settings, config } = setup;
  const after = applyFix({ script: settings.script, config, filter: settings.source }, fix);
  return {
    ...setup,
    config: after.config,
    settings: readSettings(
      { ...after.filter, USE_SCRIPT: fix.filter?.USE_SCRIPT ?? settings.useScript },
      after.script,
    ),
  };
}

/** Whether a problem touches text that the fix changed. For an error, the same line is near enough. */
function isInChangedText(problem: Problem, { edits = [] }: Fix, fixed: Setup): boolean {
  const [place] = problem.places;
  if (!place || place.source === 'todo') return false;
  const lines = (place.source === 'config' ? fixed.config : fixed.settings.script).split('\n');
  const lineStart = lines.slice(0, place.line - 1).join('').length + place.line - 1;
  const [start, length] =
    problem.severity === 'error'
      ? [lineStart, lines[place.line - 1]?.length ?? 0]
      : [lineStart + place.column, place.length];
  let shift = 0;
  return edits
    .filter(({ source }) => source === place.source)
    .sort((a, b) => a.from - b.from)
    .some(({ from, to, insert }) => {
      const at = from + shift;
      shift += insert.length - (to - from);
      return at <= start + length && start <= at + insert.length;
    });
}

/**
 * A fix works if its problem goes, and if whatever is then wrong in the text that it changed has a
 * fix that works too. A mistake that comes to light elsewhere was there before, and only hidden.
 * A fix of the syntax need only let the code load.
 */
export function withTriedFixes(
  problems: Problem[],
  evidence: Evidence,
  diagnose: (evidence: Evidence) => Problem[],
): Problem[] {
  const { setup, options, vocabulary, callbacks } = evidence;

  function works(fix: Fix, problem: Problem, before: Setup, tried: string[]): boolean {
    const after = withFix(before, fix);
    const left = withinLimits(() => {
      const seen = observe(after, options, {}, vocabulary);
      const breaksSyntax = fix.edits?.some(
        ({ source }) => source !== 'todo' && seen.callbacks.chunks[source]?.parsed.fault,
      );
      return breaksSyntax ? undefined : diagnose(seen);
    })?.filter(
      (other) =>
        isSerious(other) && (isInChangedText(other, fix, after) || isStillThere(problem, other)),
    );
    if (!left || left.length === 0) return !!left;
    const done = [...tried, keyOf(problem)];
    const next = left.find((other) => other.fix && !done.includes(keyOf(other)));
    return !!next?.fix && done.length < MOST.inARow && works(next.fix, next, after, done);
  }

  let triesLeft = MOST.fixesTried;
  return problems.map((problem) => {
    const { fix: likeliest, otherFixes: others = [], ...withoutFixes } = problem;
    if (!likeliest && others.length === 0) return problem;
    const [place] = problem.places;
    if (place && place.source !== 'todo' && callbacks.chunks[place.source]?.parsed.fault)
      return problem;
    const met = (problem.lines ?? []).flatMap((line) => setup.file[line - 1] ?? []);
    const sample = { ...setup, file: [...new Set([...sampleOf(setup.file), ...met])] };
    const working = [likeliest, ...others].filter(
      (offer): offer is Fix => !!offer && triesLeft-- > 0 && works(offer, problem, sample, []),
    );
    // A rule that names no likeliest fix leaves the choice to the reader.
    const fix = likeliest && working.shift();
    return {
      ...withoutFixes,
      ...(fix && { fix }),
      ...(working.length > 0 && { otherFixes: working }),
    };
  });
}

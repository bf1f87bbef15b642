import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import type { ShownProblem } from '../../lib/guide/outcome.ts';
import type { Fix, Place } from '../../lib/preview.ts';
import { countOf, describePlace } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { Prose } from '../common/Prose.tsx';

interface Props {
  problems: ShownProblem[];
  /** Gives the action that applies a fix, where this page can. */
  fixer(fix: Fix): (() => void) | undefined;
  /** How many to show in full. The rest fold away, so that they leave the list in sight. */
  most?: number;
  onShow?(place: Place): void;
  /** Other words for a place, where the reader did not write that line. */
  nameOf?(place: Place): string | undefined;
}

const LABELS = { error: 'Error', warning: 'Warning', note: 'Note' };

function ProblemList({ problems, fixer, onShow, nameOf }: Props): JSX.Element | null {
  if (problems.length === 0) return null;
  return (
    <ul class="problems" aria-label="Problems">
      {problems.map(
        ({ severity, rule, explanation, places: [place], tasks, fix, otherFixes = [], lesson }) => {
          const fixes = fix ? [fix, ...otherFixes] : otherFixes;
          const losesTask = rule === 'onadd-loses-task';
          return (
            <li class={losesTask ? 'error loud' : severity} data-rule={rule}>
              <p class="where">
                <strong>{losesTask ? 'Danger' : LABELS[severity]}</strong>{' '}
                {[
                  place && (nameOf?.(place) ?? describePlace(place)),
                  tasks && countOf(tasks, 'task'),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </p>
              <p class="cause">
                <Prose text={explanation.cause} />
              </p>
              <p>
                <Prose text={`${explanation.effect} ${explanation.remedy}`} />
              </p>
              <p class="actions">
                {fixes.map((one, index) => {
                  const apply = fixer(one);
                  return (
                    apply && (
                      <Button icon={index === 0 ? 'check' : undefined} onClick={apply}>
                        <span>
                          {index > 0 && 'Or: '}
                          <Prose text={one.label} />
                        </span>
                      </Button>
                    )
                  );
                })}
                {place && onShow && (
                  <Button onClick={() => onShow(place)}>Go to line {place.line}</Button>
                )}
                <a href={siteUrl(lesson)}>Read about this</a>
              </p>
            </li>
          );
        },
      )}
    </ul>
  );
}

export function Problems({ problems, most = Infinity, ...rest }: Props): JSX.Element {
  const serious = problems.filter(({ severity }) => severity !== 'note');
  const open = (serious.length > 0 && problems.length > most ? serious : problems).slice(0, most);
  const folded = problems.filter((problem) => !open.includes(problem));
  const noun = folded.every(({ severity }) => severity === 'note') ? 'note' : 'problem';
  return (
    <>
      <ProblemList problems={open} {...rest} />
      {folded.length > 0 && (
        <details class="more-problems">
          <summary>
            {open.length > 0 ? (
              countOf(folded.length, `more ${noun}`)
            ) : (
              <span>
                {countOf(folded.length, noun)}: <Prose text={folded[0].explanation.cause} />
              </span>
            )}
          </summary>
          <ProblemList problems={folded} {...rest} />
        </details>
      )}
    </>
  );
}

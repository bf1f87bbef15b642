import type { JSX } from 'preact';
import { siteUrl } from '../../lib/browser/site-url.ts';
import type { ShownProblem } from '../../lib/guide/outcome.ts';
import type { Fix, Place } from '../../lib/preview.ts';
import { countOf, describePlace } from '../../lib/problem.ts';
import { Button } from '../common/Button.tsx';
import { Prose } from '../common/Prose.tsx';

interface Props {
  problems: ShownProblem[];
  /** Gives the action that applies a fix, where this page can. */
  fixer(fix: Fix): (() => void) | undefined;
  onShow?(place: Place): void;
  /** Other words for a place, where the reader did not write that line. */
  nameOf?(place: Place): string | undefined;
}

const LABELS = { error: 'Error', warning: 'Warning', note: 'Note' };

export function Problems({ problems, fixer, onShow, nameOf }: Props): JSX.Element | null {
  if (problems.length === 0) return null;
  return (
    <ul class="problems" aria-label="Problems">
      {problems.map(({ severity, rule, explanation, places: [place], tasks, fix, lesson }) => {
        const apply = fix && fixer(fix);
        const losesTask = rule === 'onadd-loses-task';
        return (
          <li class={losesTask ? 'error loud' : severity} data-rule={rule}>
            <p class="where">
              <strong>{losesTask ? 'Danger' : LABELS[severity]}</strong>{' '}
              {[place && (nameOf?.(place) ?? describePlace(place)), tasks && countOf(tasks, 'task')]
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
              {fix && apply && (
                <Button icon="check" onClick={apply}>
                  <span>
                    <Prose text={fix.label} />
                  </span>
                </Button>
              )}
              {place && onShow && (
                <Button onClick={() => onShow(place)}>Go to line {place.line}</Button>
              )}
              <a href={siteUrl(lesson)}>Read about this</a>
            </p>
          </li>
        );
      })}
    </ul>
  );
}

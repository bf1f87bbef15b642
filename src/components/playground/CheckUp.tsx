/** Every filter, the config and todo.txt at a glance, worst first. */
import type { JSX } from 'preact';
import { describeCount, worstFirst, worstOf } from '../../lib/engine/check-up.ts';
import type { Fix } from '../../lib/preview.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { Problems } from '../result/Problems.tsx';
import type { CheckUpState } from './use-check-up.ts';

interface Props {
  checkUp: CheckUpState;
  /** `name` is absent for the config and the tasks. */
  onFix(name: string | undefined, fix: Fix): void;
  onOpen(name: string): void;
}

const LABELS = { error: 'Error', warning: 'Warning', note: 'Fine' };

export function CheckUp({
  checkUp: { shared, filters, total, isDone },
  onFix,
  onOpen,
}: Props): JSX.Element {
  const troubled = filters.filter((one) => (worstOf(one) ?? 'note') !== 'note').length;
  const parts = (['config', 'todo'] as const).map((source) => ({
    name: source === 'todo' ? 'todo.txt' : 'Lua config',
    shown: shared?.shown ?? 0,
    problems:
      shared?.problems.filter(({ places }) => (places[0]?.source ?? 'config') === source) ?? [],
    source,
  }));
  return (
    <div class="check-up">
      <p class="padded" role="status">
        {isDone ? (
          <strong>
            Checked {countOf(total, 'filter')}.{' '}
            {troubled > 0
              ? `${troubled} ${troubled === 1 ? 'has' : 'have'} a problem.`
              : 'No problems found.'}
          </strong>
        ) : (
          <>
            Checking… <progress aria-label="Filters checked" value={filters.length} max={total} />
          </>
        )}
      </p>
      <ul aria-label="Check-up">
        {worstFirst([
          ...filters.map((one) => ({ ...one, source: undefined })),
          ...(shared ? parts : []),
        ]).map((one) => {
          const { name, problems, source } = one;
          const worst = worstOf(one) ?? 'note';
          return (
            <li key={source ?? `filter ${name}`}>
              <p class="actions padded">
                <span class={`badge ${worst}`}>
                  {source === 'todo' && problems.length > 0 && worst === 'note'
                    ? 'Notes'
                    : LABELS[worst]}
                </span>
                <span class="name">
                  <strong translate={false}>{name}</strong>{' '}
                  {source !== 'config' && <small>{describeCount(one)}</small>}
                </span>
                {!source && (
                  <Button aria-label={`Open ${name}`} onClick={() => onOpen(name)}>
                    Open
                  </Button>
                )}
              </p>
              <Problems
                problems={problems}
                fixer={(fix) => (isDone ? () => onFix(source ? undefined : name, fix) : undefined)}
              />
            </li>
          );
        })}
      </ul>
    </div>
  );
}

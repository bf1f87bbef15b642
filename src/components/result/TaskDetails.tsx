import type { JSX } from 'preact';
import { engine } from '../../lib/client/worker/engine.ts';
import { NOT_LOADED, preload, useLoaded } from '../hooks/use-loaded.ts';
import type { DetailsProps } from './list-props.ts';
import { Waiting } from './Waiting.tsx';

const load = () => import('../explain/TaskRun.tsx');

// The first touch is mostly a scroll, which leaves time to get ready for the first tap.
if (typeof document !== 'undefined')
  document.addEventListener(
    'pointerdown',
    () => {
      engine.warmUp();
      preload(load).catch(() => undefined);
    },
    { once: true, passive: true },
  );

export function TaskDetails(task: DetailsProps): JSX.Element {
  const module = useLoaded(load);
  if (typeof module === 'object') return <module.TaskRun {...task} />;
  return (
    <div class="task-details">
      <p role="status">{module ? NOT_LOADED : <Waiting />}</p>
    </div>
  );
}

import type { JSX } from 'preact';
import { NOT_LOADED, useLoaded } from '../hooks/use-loaded.ts';
import type { DetailsProps } from './list-props.ts';

const load = () => import('../explain/TaskRun.tsx');

export function TaskDetails(task: DetailsProps): JSX.Element {
  const module = useLoaded(load);
  if (typeof module === 'object') return <module.TaskRun {...task} />;
  return (
    <div class="task-details">
      <p class="faint">{module ? NOT_LOADED : 'Looking…'}</p>
    </div>
  );
}

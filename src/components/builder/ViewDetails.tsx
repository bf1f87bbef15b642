import type { JSX } from 'preact';
import type { Built } from '../../lib/builder/build.ts';
import { NOT_LOADED, useLoaded } from '../hooks/use-loaded.ts';
import type { DetailsProps } from '../result/list-props.ts';
import { Waiting } from '../result/Waiting.tsx';

const load = () => import('./WhyShown.tsx');

/** What a tap on a task opens in a built filter's list. */
export function ViewDetails(props: DetailsProps & { built: Built }): JSX.Element {
  const module = useLoaded(load);
  if (typeof module === 'object') return <module.WhyShown {...props} />;
  return (
    <div class="task-details">
      <p role="status">{module ? NOT_LOADED : <Waiting />}</p>
    </div>
  );
}

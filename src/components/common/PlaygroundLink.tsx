import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { toFragment, type Shared } from '../../lib/browser/share-link.ts';
import { siteUrl } from '../../lib/browser/site-url.ts';
import type { Example } from '../../lib/guide/example.ts';

function toShared(
  { code, target, config, filter, tasks, add, now, timeZone }: Example,
  name?: string,
): Shared {
  return {
    name,
    filter,
    todo: tasks,
    add,
    now,
    timeZone,
    ...(target === 'script' ? { script: code, config } : { config: code }),
  };
}

export function PlaygroundLink({
  example,
  name,
  children,
}: {
  example: Example;
  name?: string;
  children: ComponentChildren;
}): JSX.Element {
  const [fragment, setFragment] = useState('');
  useEffect(() => {
    let isStale = false;
    toFragment(toShared(example, name)).then(
      (fresh) => isStale || setFragment(fresh),
      () => setFragment(''),
    );
    return () => void (isStale = true);
  }, [example.code, example.filter]);
  return (
    <a class="button" data-icon="open" href={siteUrl('playground/') + fragment}>
      {children}
    </a>
  );
}

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import type { Example } from '../../lib/guide/example.ts';
import { toFragment, type Shared } from '../../lib/client/storage/share-link.ts';
import { useStable } from '../hooks/use-stable.ts';

function toShared(
  { code, target, config, filter, tasks, add, app, now, timeZone }: Example,
  name?: string,
): Shared {
  return {
    name,
    filter,
    todo: tasks,
    add,
    app,
    now,
    timeZone,
    ...(target === 'script' ? { script: code, config } : { config: code }),
  };
}

const addressOf = async (shared: Shared): Promise<string> =>
  siteUrl('playground/') + (await toFragment(shared));

export function PlaygroundLink({
  example,
  name,
  children,
}: {
  example: Example;
  name?: string;
  children: ComponentChildren;
}): JSX.Element {
  const shared = useStable(toShared(example, name));
  const [made, setMade] = useState<{ shared: Shared; href: string }>();
  useEffect(() => {
    let isStale = false;
    // A tap tries again, and says what went wrong.
    addressOf(shared).then(
      (href) => isStale || setMade({ shared, href }),
      () => undefined,
    );
    return () => void (isStale = true);
  }, [shared]);

  // Packing takes a moment, and a tap may come first.
  function onClick(event: MouseEvent): void {
    if (made?.shared === shared) return;
    event.preventDefault();
    const wantsTab = event.ctrlKey || event.metaKey;
    addressOf(shared).then(
      (href) => (wantsTab ? open(href) : location.assign(href)),
      ({ message }: Error) => alert(message),
    );
  }
  return (
    <a
      class="button"
      data-icon="open"
      data-needs-script
      href={made?.href ?? siteUrl('playground/')}
      onClick={onClick}
    >
      {children}
    </a>
  );
}

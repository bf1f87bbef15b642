import { useEffect, useState } from 'preact/hooks';

const loaded = new Map<() => Promise<unknown>, unknown>();

/** A module that is fetched when first wanted. `load` must be the same function every time. */
export function useLoaded<Module>(
  load: () => Promise<Module>,
  isWanted = true,
): Module | 'failed' | undefined {
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
  useEffect(() => {
    if (!isWanted || loaded.has(load)) return;
    load().then(
      (module) => {
        loaded.set(load, module);
        setOutcome('loaded');
      },
      () => setOutcome('failed'),
    );
  }, [load, isWanted]);
  return (loaded.get(load) as Module | undefined) ?? (outcome === 'failed' ? outcome : undefined);
}

export const NOT_LOADED = 'This could not be loaded. Check your connection, then reload the page.';

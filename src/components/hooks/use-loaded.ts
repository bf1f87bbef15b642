import { useLayoutEffect, useState } from 'preact/hooks';

const loaded = new Map<() => Promise<unknown>, unknown>();

export async function preload(load: () => Promise<unknown>): Promise<void> {
  loaded.set(load, await load());
}

/** A module that is fetched when first wanted. `load` must be the same function every time. */
export function useLoaded<Module>(
  load: () => Promise<Module>,
  isWanted = true,
): Module | 'failed' | undefined {
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>();
  useLayoutEffect(() => {
    if (!isWanted || loaded.has(load)) return;
    preload(load).then(
      () => setOutcome('loaded'),
      () => setOutcome('failed'),
    );
  }, [load, isWanted]);
  return (loaded.get(load) as Module | undefined) ?? (outcome === 'failed' ? outcome : undefined);
}

export const NOT_LOADED = 'This part did not load.';

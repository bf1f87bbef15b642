import { useCallback, useLayoutEffect, useState } from 'preact/hooks';
import { readTabState, writeTabState } from '../../lib/client/tab-state.ts';

/** State that belongs to this tab. It is kept in the tab's history, where it survives a reload. */
export function useTabState<Value>(
  key: string,
): [Value | undefined, (value: Value | undefined) => void] {
  const [value, setValue] = useState<Value>();
  useLayoutEffect(() => setValue(readTabState(key) as Value | undefined), [key]);
  const set = useCallback(
    (next: Value | undefined) => {
      setValue(next);
      writeTabState(key, next);
    },
    [key],
  );
  return [value, set];
}

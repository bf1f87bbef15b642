import { useCallback, useLayoutEffect, useState } from 'preact/hooks';

const all = (): Record<string, unknown> => (history.state as Record<string, unknown> | null) ?? {};

/** State that belongs to this tab. It is kept in the tab's history, where it survives a reload. */
export function useTabState<Value>(
  key: string,
): [Value | undefined, (value: Value | undefined) => void] {
  const [value, setValue] = useState<Value>();
  useLayoutEffect(() => setValue(all()[key] as Value | undefined), [key]);
  const set = useCallback(
    (next: Value | undefined) => {
      setValue(next);
      if (next ?? all()[key]) history.replaceState({ ...all(), [key]: next }, '');
    },
    [key],
  );
  return [value, set];
}

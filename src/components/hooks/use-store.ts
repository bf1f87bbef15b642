import { useEffect, useState } from 'preact/hooks';
import { subscribe } from '../../lib/browser/storage.ts';

/** Reads stored data, afresh whenever any changes. The first render has `unloaded`, as the built HTML does. */
export function useStore<Value>(read: () => Value, unloaded: Value): Value {
  const [changes, setChanges] = useState(0);
  useEffect(() => {
    const changed = (): void => setChanges((count) => count + 1);
    changed();
    return subscribe(changed);
  }, []);
  return changes > 0 ? read() : unloaded;
}

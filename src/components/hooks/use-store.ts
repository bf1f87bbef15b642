import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { subscribe } from '../../lib/client/storage/storage.ts';

/**
 * Reads stored data, and renders again when `read` gives another value. Every block of a page
 * hears every key press, so `read` should give the same value for as long as its data is the same.
 * The first render has `unloaded`, as the built HTML does.
 */
export function useStore<Value>(read: () => Value, unloaded: Value): Value {
  const [, setChanges] = useState(0);
  const isLoaded = useRef(false);
  const value = isLoaded.current ? read() : unloaded;
  const rendered = useRef({ read, value });
  rendered.current = { read, value };

  useLayoutEffect(() => {
    const check = (): void => {
      if (rendered.current.read() !== rendered.current.value) setChanges((count) => count + 1);
    };
    isLoaded.current = true;
    check();
    // Never on a timer: input overtakes timers, and a handler of the old render would undo the change.
    return subscribe(check);
  }, []);
  return value;
}

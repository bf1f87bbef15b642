import { useLayoutEffect, useRef, useState } from 'preact/hooks';

type TabState = Record<string, unknown> | null;

/** While `isOpen`, the tab's history has an entry for it, so that Back closes it and stays on the page. Escape does too. */
export function useBackCloses(isOpen: boolean, onClose: () => void): void {
  const entry = useRef<{ id: number; state: TabState; isLeaving?: true }>();
  const close = useRef(onClose);
  close.current = onClose;
  const [, setReturns] = useState(0);

  useLayoutEffect(() => {
    const own = entry.current;
    if (own?.isLeaving) return;
    if (own) own.state = history.state as TabState;
    if (isOpen && !own) {
      const id = Math.random();
      entry.current = { id, state: history.state as TabState };
      // Closing must not scroll the page back to where it was.
      history.scrollRestoration = 'manual';
      history.pushState({ ...entry.current.state, sheet: id }, '');
    } else if (!isOpen && own) {
      own.isLeaving = true;
      history.back();
    }
  });

  useLayoutEffect(() => {
    function onPopState(): void {
      const own = entry.current;
      // Back may only have closed a dialog that was opened on top.
      if (!own || (history.state as TabState)?.sheet === own.id) return;
      entry.current = undefined;
      // Not at once, since the browser restores the scroll after this event.
      setTimeout(() => entry.current || (history.scrollRestoration = 'auto'));
      // What the tab remembered meanwhile must outlast the entry.
      history.replaceState({ ...(history.state as TabState), naming: own.state?.naming }, '');
      // If it was opened again while the history was on its way, the next render makes a new entry.
      if (own.isLeaving) setReturns((count) => count + 1);
      else close.current();
    }
    function onKeyDown({ key }: KeyboardEvent): void {
      if (key === 'Escape' && entry.current && !document.querySelector('dialog[open]'))
        close.current();
    }
    addEventListener('popstate', onPopState);
    addEventListener('keydown', onKeyDown);
    return () => {
      removeEventListener('popstate', onPopState);
      removeEventListener('keydown', onKeyDown);
    };
  }, []);
}

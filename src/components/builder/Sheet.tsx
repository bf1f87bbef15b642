/** What a tap on a token or a summary opens. It covers only the foot of a phone, so the list changes in sight. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { conditionAt } from '../../lib/builder/edit-conditions.ts';
import { Button } from '../common/Button.tsx';
import { NOT_LOADED, useLoaded } from '../hooks/use-loaded.ts';
import { Waiting } from '../result/Waiting.tsx';
import type { Opened, SheetProps } from './form-context.ts';
import { Words } from './Words.tsx';

export const loadSheets = (): Promise<typeof import('./SheetBody.tsx')> =>
  import('./SheetBody.tsx');

export function Sheet({ opened, ...props }: SheetProps & { opened: Opened }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const module = useLoaded(loadSheets);
  useLayoutEffect(() => {
    const sheet = frame.current;
    if (!sheet?.contains(document.activeElement)) sheet?.focus({ preventScroll: true });
    const dock = sheet?.parentElement as Element;
    if (getComputedStyle(dock).position !== 'fixed')
      return dock.scrollIntoView({ block: 'nearest' });
    document.querySelector(opened.kind === 'look' ? '.summaries' : '.tokens')?.scrollIntoView();
  }, [opened]);

  const isLoaded = typeof module === 'object';
  // Another tab may have changed the conditions.
  const isThere = opened.kind === 'look' || !!conditionAt(props.root, opened.path);
  return (
    <div class="sheet" ref={frame} tabIndex={-1} role="group" aria-labelledby="sheet-title">
      <div class="sheet-head">
        <h2 id="sheet-title" class="sheet-title">
          {isLoaded && isThere ? <Words text={module.titleOf(opened, props.root)} /> : '…'}
        </h2>
        <Button onClick={() => props.onOpen()}>Done</Button>
      </div>
      {isLoaded ? (
        isThere && <module.SheetBody opened={opened} {...props} />
      ) : (
        <p class="sheet-body">{module ? NOT_LOADED : <Waiting text="Loading…" />}</p>
      )}
    </div>
  );
}

import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
} from '@tanstack/virtual-core';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { PAGE_SIZE, type LeftOut } from '../../lib/guide/outcome.ts';
import type { Row } from '../../lib/preview.ts';
import { engine } from '../../lib/client/worker/engine.ts';
import type { ListProps } from './list-props.ts';
import { RowView } from './RowView.tsx';

const USUAL_ROW_PX = 52;

/** Draws only the rows in view, and asks the worker for them a page at a time. */
export function LongList({ kind, items, context, label }: ListProps): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [, setDraws] = useState(0);
  const redraw = (): void => setDraws((count) => count + 1);
  const pages = useMemo(() => new Map<number, (Row | LeftOut)[]>([[0, items.first]]), [items]);

  const options = {
    count: items.count,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_ROW_PX,
    overscan: 3,
    // A scroll is drawn in its own frame. A new size can wait, which splits a long first frame in two.
    onChange: (_: unknown, isScrolling: boolean) => (isScrolling ? redraw() : setTimeout(redraw)),
    scrollToFn: elementScroll,
    observeElementOffset,
    observeElementRect,
  };
  const [virtualizer] = useState(() => new Virtualizer<HTMLDivElement, HTMLLIElement>(options));
  virtualizer.setOptions(options);
  useLayoutEffect(() => virtualizer._didMount(), [virtualizer]);
  useLayoutEffect(() => virtualizer._willUpdate());

  const visible = virtualizer.getVirtualItems();
  const missing = visible
    .map(({ index }) => Math.floor(index / PAGE_SIZE))
    .find((page) => !pages.has(page));
  useEffect(() => {
    if (missing === undefined) return;
    const stale = new AbortController();
    engine
      .ask({ kind, input: context.input, page: missing }, { signal: stale.signal })
      .then((rows) => {
        pages.set(missing, rows);
        redraw();
      }, redraw);
    return () => stale.abort();
  }, [missing, pages, kind, context.input]);

  return (
    <div class="long-list" ref={scroller} tabIndex={0} role="group" aria-label={label}>
      <ul
        class="rows"
        style={{ height: virtualizer.getTotalSize(), paddingTop: visible[0]?.start }}
      >
        {visible.map(({ index }) => {
          const row = pages.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE];
          return (
            <li
              key={index}
              data-index={index}
              ref={virtualizer.measureElement}
              aria-setsize={items.count}
              aria-posinset={index + 1}
            >
              {row ? (
                <RowView row={row} context={context} />
              ) : (
                <p class="faint" style={{ height: USUAL_ROW_PX }}>
                  …
                </p>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { sortLabel, type Sort } from '../../lib/engine/simpletask/sort-order.ts';
import { Button } from '../common/Button.tsx';

export function SortEditor({
  sorts,
  onChange,
}: {
  sorts: Sort[];
  onChange(sorts: Sort[]): void;
}): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const focused = useRef<Element | null>(null);
  const [dragged, setDragged] = useState<string>();
  const [announcement, announce] = useState('');
  const lastThatCounts = sorts.findIndex(({ key }) => key === 'file_order');

  // Moving an element in the document takes the focus from it.
  useLayoutEffect(() => {
    if (focused.current instanceof HTMLElement)
      focused.current.focus({ preventScroll: dragged !== undefined });
    focused.current = null;
  });

  function move(from: number, to: number): void {
    if (from === to || !sorts[from] || !sorts[to]) return;
    focused.current = document.activeElement;
    const others = sorts.filter((_, index) => index !== from);
    onChange([...others.slice(0, to), sorts[from], ...others.slice(to)]);
    announce(`${sortLabel(sorts[from].key)} is now number ${to + 1}.`);
  }

  function startDrag(event: PointerEvent, key: string): void {
    // The list holds the pointer, because the row under it is about to move.
    list.current?.setPointerCapture(event.pointerId);
    setDragged(key);
  }

  function onPointerMove({ clientY }: PointerEvent): void {
    if (dragged === undefined || !list.current) return;
    const under = [...list.current.children].findLastIndex(
      (row) => row.getBoundingClientRect().top <= clientY,
    );
    move(
      sorts.findIndex(({ key }) => key === dragged),
      Math.max(0, under),
    );
  }

  const drop = (): void => setDragged(undefined);
  return (
    <>
      <ol
        class="sorts"
        ref={list}
        onPointerMove={onPointerMove}
        onPointerUp={drop}
        onPointerCancel={drop}
      >
        {sorts.map(({ key, reversed }, index) => {
          const label = sortLabel(key);
          return (
            <li key={key} class={key === dragged ? 'dragged' : undefined}>
              <span
                class="grip"
                data-icon="grip"
                onPointerDown={(event) => startDrag(event, key)}
              />
              <button
                type="button"
                class="direction"
                aria-pressed={reversed}
                onClick={() =>
                  onChange(
                    sorts.map((sort, at) => (at === index ? { key, reversed: !reversed } : sort)),
                  )
                }
              >
                {label}
                <small>
                  {[reversed && 'reversed', index > lastThatCounts && 'has no effect']
                    .filter(Boolean)
                    .join(', ')}
                </small>
              </button>
              <Button
                icon="up"
                aria-label={`Move ${label} up`}
                aria-disabled={index === 0}
                onClick={() => move(index, index - 1)}
              />
              <Button
                icon="down"
                aria-label={`Move ${label} down`}
                aria-disabled={index === sorts.length - 1}
                onClick={() => move(index, index + 1)}
              />
            </li>
          );
        })}
      </ol>
      <p class="sr-only" role="status">
        {announcement}
      </p>
    </>
  );
}

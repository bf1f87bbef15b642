import { useLayoutEffect, useRef } from 'preact/hooks';
import { viewInLink } from '../../lib/builder/link.ts';
import { compact, isView, type View } from '../../lib/builder/view.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { useStore } from '../hooks/use-store.ts';

export const EMPTY_VIEW: View = { query: '' };
const MOST_EARLIER = 10;

export interface StoredView {
  view: View;
  /** The views that were replaced, newest first. */
  earlier: View[];
  change(changes: Partial<View>): void;
  /** Puts a copy of this view among the earlier ones. */
  keep(): void;
  /** Opens another view, and keeps this one among the earlier ones. */
  replace(view: View): void;
}

const textOf = (view: View): string => JSON.stringify(compact(view));
export const isEmptyView = (view: View): boolean =>
  textOf({ ...view, app: undefined, weekStart: undefined }) === textOf(EMPTY_VIEW);

/** A view that has no settings of its own takes those that the reader gave the playground. */
function current(): View {
  const stored = read(KEYS.view);
  return isView(stored) ? stored : { ...EMPTY_VIEW, app: read(KEYS.app) };
}

/** `next` is the view that is about to be opened, and so is no earlier one. */
function keep(next = EMPTY_VIEW): void {
  const kept = [current(), ...(read(KEYS.earlierViews) ?? []).filter(isView)].filter(
    (other) => !isEmptyView(other) && textOf(other) !== textOf(next),
  );
  write(
    KEYS.earlierViews,
    [...new Map(kept.map((other) => [textOf(other), other])).values()].slice(0, MOST_EARLIER),
  );
}

function replace(view: View): void {
  keep(view);
  write(KEYS.view, compact({ app: current().app, ...view }));
}

/** `onArrival` hears of each view that replaces the present one. */
export function useView(
  onBadLink: (message: string) => void,
  onArrival: (view: View) => void,
): StoredView {
  const json = useStore(() => textOf(current()), textOf(EMPTY_VIEW));
  const earlier = useStore(() => read(KEYS.earlierViews), undefined);
  const parsed = useRef({ json: '', view: EMPTY_VIEW });
  if (parsed.current.json !== json) parsed.current = { json, view: JSON.parse(json) as View };

  useLayoutEffect(() => {
    const follow = (): void => {
      try {
        const linked = viewInLink(location.hash);
        if (!linked) return;
        replace(linked);
        onArrival(linked);
        // Otherwise a reload would open the link again, over the reader's changes.
        history.replaceState(history.state, '', location.pathname);
      } catch (failure) {
        onBadLink((failure as Error).message);
      }
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [onBadLink, onArrival]);

  return {
    view: parsed.current.view,
    earlier: earlier?.filter(isView) ?? [],
    change: (changes) => write(KEYS.view, compact({ ...current(), ...changes })),
    keep: () => keep(),
    replace(view) {
      replace(view);
      onArrival(view);
    },
  };
}

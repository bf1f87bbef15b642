/** The builder's view and the earlier ones, as they are stored. */
import { useMemo } from 'preact/hooks';
import { compact, isView, type View } from '../../lib/builder/view.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { viewText } from '../../lib/client/workspace/built-filters.ts';
import { useStore } from '../hooks/use-store.ts';

export const EMPTY_VIEW: View = { query: '' };
const MOST_EARLIER = 10;

export const isEmptyView = (view: View): boolean =>
  viewText({ ...view, app: undefined, weekStart: undefined }) === viewText(EMPTY_VIEW);

/** A view that has no settings of its own takes those that the reader gave the playground. */
export function readView(): View {
  const stored = read(KEYS.view);
  return isView(stored) ? stored : { ...EMPTY_VIEW, app: read(KEYS.app) };
}

export const writeView = (view: View): void => void write(KEYS.view, compact(view));

/** Puts the present view among the earlier ones. `next` is about to be opened, and so is not one of them. */
export function keepView(next = EMPTY_VIEW): void {
  const kept = [readView(), ...(read(KEYS.earlierViews) ?? []).filter(isView)].filter(
    (other) => !isEmptyView(other) && viewText(other) !== viewText(next),
  );
  write(
    KEYS.earlierViews,
    [...new Map(kept.map((other) => [viewText(other), other])).values()].slice(0, MOST_EARLIER),
  );
}

export function useView(): View {
  const json = useStore(() => viewText(readView()), viewText(EMPTY_VIEW));
  return useMemo(() => JSON.parse(json) as View, [json]);
}

/** The views that were replaced, newest first. */
export const useEarlierViews = (): View[] =>
  useStore(() => read(KEYS.earlierViews), undefined)?.filter(isView) ?? [];

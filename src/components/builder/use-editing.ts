/** The ways to change the builder's view. Each one that replaces work says so, and offers Undo. */
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { reopen } from '../../lib/builder/comment.ts';
import { termsOf, type Group } from '../../lib/builder/condition.ts';
import { conditionAt, replaceAt, type Path } from '../../lib/builder/edit-conditions.ts';
import { viewInLink } from '../../lib/builder/link.ts';
import { writeQuery } from '../../lib/builder/query/write-query.ts';
import type { View } from '../../lib/builder/view.ts';
import { nameOfSaved, viewText } from '../../lib/client/workspace/built-filters.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import { shorten } from '../../lib/engine/shorten.ts';
import { useTabState } from '../hooks/use-tab-state.ts';
import { tokenWords } from './token-words.ts';
import { EMPTY_VIEW, isEmptyView, keepView, readView, writeView } from './use-view.ts';

export const EDITED =
  'This script was edited after the builder made it. The builder cannot show those edits. Your own copy of the script does not change.';

export interface Naming {
  typed: string;
  /** The saved filter that the view came from, or went to. */
  savedAs?: string;
}

export interface Editing {
  /** The tokens may hold more than the query says: a condition that is not yet filled in. */
  draft: { root: Group; query: string } | undefined;
  /** The last query that was written by taps, and so has no loose words. */
  tappedQuery: string | undefined;
  naming: Naming | undefined;
  reports: Report[];
  /** Counts the views that were opened. Opening is no edit, so the lists are not compared. */
  arrivals: number;
  setNaming(naming: Naming): void;
  setReports(reports: Report[]): void;
  dropDraft(): void;
  /** `replaced` is a sentence about what the change takes away. */
  change(changes: Partial<View>, replaced?: string): void;
  editConditions(root: Group, replaced?: string): void;
  removeCondition(root: Group, path: Path): void;
  editQuery(query: string): void;
  takeHint(view: View): void;
  /** `what` completes "… replaced your filter". */
  open(view: View, what: string, warning?: string): void;
  startOver(): void;
}

const quoted = ({ query }: View): string => (query.trim() ? ` “${shorten(query.trim())}”` : '');

function namingOf(view: View): Naming | undefined {
  const savedAs = nameOfSaved(view);
  return savedAs === undefined ? undefined : { typed: savedAs, savedAs };
}

/** `onUndo` hears that the conditions may no longer be where they were. */
export function useEditing(onUndo: () => void): Editing {
  const [draft, setDraft] = useState<Editing['draft']>();
  const [tappedQuery, setTappedQuery] = useState<string>();
  const [naming, setNaming] = useTabState<Naming>('naming');
  const [reports, setReports] = useState<Report[]>([]);
  const [arrivals, setArrivals] = useState(0);

  /** An Undo ends at the next change, which it would take back too. */
  function set(view: View, replaced?: string, warning?: string): void {
    const before = readView();
    function undo(): void {
      writeView(before);
      setDraft(undefined);
      setNaming(naming ?? namingOf(before));
      onUndo();
    }
    setReports((old) =>
      replaced ? [{ text: replaced, warning, undo }] : old.length > 0 ? [] : old,
    );
    writeView(view);
  }
  const change: Editing['change'] = (changes, replaced) =>
    set({ ...readView(), ...changes }, replaced);

  function replace(view: View, replaced: string | undefined, warning?: string): void {
    keepView(view);
    set({ app: readView().app, ...view }, replaced, warning);
    setDraft(undefined);
    setNaming(namingOf(view));
    setArrivals((count) => count + 1);
    scrollTo(0, 0);
  }
  const open: Editing['open'] = (view, what, warning) => {
    const before = readView();
    const isLost =
      !isEmptyView(before) && viewText(before) !== viewText({ app: before.app, ...view });
    const opened = warning && `${what} is open.`;
    replace(view, isLost ? `${what} replaced your filter${quoted(before)}.` : opened, warning);
  };
  const editConditions: Editing['editConditions'] = (root, replaced) => {
    const query = writeQuery(root);
    setDraft({ root, query });
    setTappedQuery(query);
    change({ query }, replaced);
  };

  const latestOpen = useRef(open);
  latestOpen.current = open;
  useLayoutEffect(() => {
    const follow = (): void => {
      try {
        const linked = viewInLink(location.hash);
        if (!linked) return;
        latestOpen.current(linked, 'The filter from the link');
        // Otherwise a reload would open the link again, over the reader's changes.
        history.replaceState(history.state, '', location.pathname);
      } catch (failure) {
        setReports([{ text: (failure as Error).message, isFailure: true }]);
      }
    };
    // The stored view, which takes the place of the empty one that the page was built with.
    setArrivals(1);
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  return {
    ...{ draft, naming, reports, arrivals, setNaming, setReports, change, editConditions, open },
    tappedQuery,
    dropDraft: () => setDraft(undefined),
    removeCondition(root, path) {
      const terms = termsOf(conditionAt(root, path) ?? root);
      if (terms.length > 1) keepView();
      const what = terms.length > 1 ? `${terms.length} conditions` : tokenWords(terms[0]);
      editConditions(replaceAt(root, path), `Removed: ${what}.`);
    },
    editQuery(query) {
      const pasted = reopen(query);
      if (pasted?.view)
        open(pasted.view, 'The pasted script', pasted.isEdited ? EDITED : undefined);
      else change({ query });
    },
    takeHint(view) {
      set(view, `The hint replaced${quoted(readView()) || ' your filter'}.`);
      setArrivals((count) => count + 1);
    },
    startOver: () => replace(EMPTY_VIEW, `Your filter${quoted(readView())} was cleared.`),
  };
}

/** The ways that the form, the query line and "open" change the builder's view. */
import { reopen } from '../../lib/builder/comment.ts';
import { termsOf, type Group } from '../../lib/builder/condition.ts';
import { writeQuery } from '../../lib/builder/query/write-query.ts';
import type { View } from '../../lib/builder/view.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import { useTabState } from '../hooks/use-tab-state.ts';
import { EDITED } from './Reopen.tsx';
import type { StoredView } from './use-view.ts';

/** The form may hold more than its query says: "Any of" one condition, or a group that is still empty. */
interface Form {
  group: Group;
  query: string;
}

export interface Editing {
  /** What the form shows. */
  group: Group;
  isFromForm: boolean;
  editForm(group: Group): void;
  editQuery(query: string): void;
  open(view: View): void;
}

/** The button that was pressed is gone, and the focus must not fall back to the top of the page. */
const focusForm = (): void =>
  document.querySelector<HTMLElement>('.builder-form h2')?.focus({ preventScroll: true });

/** `condition` is that of the last query that could be read. */
export function useEditing(
  { view, change, keep, replace }: StoredView,
  condition: Group,
  setReports: (change: (reports: Report[]) => Report[]) => void,
): Editing {
  const [form, setForm] = useTabState<Form>('form');
  const isFromForm = form?.query === view.query;
  const group = isFromForm ? form.group : condition;

  /** An Undo lapses at the next change, which it would take back too. */
  function setConditions(next: Form | undefined, ...reports: Report[]): void {
    if (next !== form) setForm(next);
    setReports((old) => (reports.length > 0 || old.some(({ undo }) => undo) ? reports : old));
  }
  function open(other: View, ...reports: Report[]): void {
    setConditions(undefined, ...reports);
    replace(other);
    focusForm();
    scrollTo(0, 0);
  }

  return {
    group,
    isFromForm,
    open: (other) => open(other),
    editForm(changed) {
      const query = writeQuery(changed);
      const removed = termsOf(group).length - termsOf(changed).length;
      function undo(): void {
        setConditions({ group, query: view.query });
        change({ query: view.query });
        focusForm();
      }
      const report = { text: `Removed a group of ${removed} conditions.`, undo };
      if (removed > 1) keep();
      setConditions({ group: changed, query }, ...(removed > 1 ? [report] : []));
      change({ query });
    },
    editQuery(query) {
      const pasted = reopen(query);
      if (pasted?.view)
        return open(pasted.view, {
          text: 'That was a built script, and its view is open.',
          warning: pasted.isEdited ? EDITED : undefined,
        });
      setConditions(form);
      change({ query });
    },
  };
}

import { useLayoutEffect, useState } from 'preact/hooks';
import type { Group } from '../../lib/builder/condition.ts';

/** What the form holds, which may be more than its query says: "Any of" one condition, or a group that is still empty. */
export interface Form {
  group: Group;
  query: string;
}

/** It belongs to the tab, so it is kept in the tab's history, where it survives a reload. */
export function useForm(): [Form | undefined, (form: Form | undefined) => void] {
  const [form, setForm] = useState<Form>();
  useLayoutEffect(() => setForm((history.state as { form?: Form } | null)?.form), []);
  return [
    form,
    (next) => {
      setForm(next);
      history.replaceState({ form: next }, '');
    },
  ];
}

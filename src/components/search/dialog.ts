import { reportLoadFailure } from '../../lib/client/reload.ts';

/** Opens and closes the search. All the rest is loaded when it first opens. */
export function setUpSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.search');
  const box = dialog?.querySelector('input');
  const holder = dialog?.querySelector<HTMLElement>('.hits');
  if (!dialog || !box || !holder) return;

  let loading: Promise<unknown> | undefined;
  const open = (): void => {
    if (!dialog.open) dialog.showModal();
    box.select();
    loading ??= import('./SearchResults.tsx')
      .then(({ answerSearches }) => answerSearches(box, holder))
      .catch(() => {
        loading = undefined;
        reportLoadFailure();
      });
  };
  document.querySelector('.open-search')?.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    open();
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a, button')) dialog.close();
  });
  // Enter puts a phone's keyboard away, and leads to the first result.
  dialog.addEventListener('submit', (event) => {
    event.preventDefault();
    holder.querySelector('a')?.focus();
  });
}

/** Shows the notice whose markup is in Startup.astro. */
import { reloadKeepingWork } from '../../reload.ts';

/** A reload with no connection would swap a page that can still be read for the browser's error. */
export const canReload = (): Promise<boolean> =>
  fetch(location.href, { cache: 'no-cache' }).then(
    ({ status }) => status < 500,
    () => false,
  );

let notice: HTMLElement | undefined;
let reasons = 0;

function createNotice(): HTMLElement {
  const { content } = document.querySelector<HTMLTemplateElement>('#reload-notice')!;
  const created = document.importNode(content.firstElementChild as HTMLElement, true);
  const [reload, later] = created.querySelectorAll('button');
  reload.addEventListener('click', () => {
    void canReload().then((can) => {
      created.querySelector<HTMLElement>('.no-connection')!.hidden = can;
      if (can) reloadKeepingWork();
    });
  });
  later.addEventListener('click', () => (created.hidden = true));
  // The dialog that it may be in has its own idea of what a button does.
  created.addEventListener('click', (event) => event.stopPropagation());
  // Nothing outside an open dialog can be tapped.
  new MutationObserver(place).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: ['open'],
  });
  return created;
}

function place(): void {
  const parent = document.querySelector('dialog[open]') ?? document.body;
  if (notice && notice.parentElement !== parent) parent?.append(notice);
}

/** Gives the way to take this reason back. */
export function showReloadNotice(): () => void {
  const shown = (notice ??= createNotice());
  reasons++;
  // A browser that is too old has a notice of its own, and a reload would not help it.
  shown.hidden = !!document.querySelector('#too-old:not([hidden])');
  place();
  return () => void (shown.hidden ||= --reasons === 0);
}

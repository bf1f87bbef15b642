/** What the reader does before a control's script has arrived is done again once it has. */

/** These work without a script, so their taps are not held back. */
const NATIVE = 'a[href]:not([data-needs-script]), label, input, select, textarea, summary';
const PATIENCE_MS = 8000;

/** An island, or the document for the controls outside any. */
type Owner = Element | Document;

/** `onSlow` is called when a tap has waited long, and gives what to call if it is then answered. */
export function replayEarlyInput(onSlow: () => () => void): void {
  // One entry for each control, since an impatient reader taps again.
  const waiting = new Map<Element, { owner: Owner; replay(): void; end(): void }>();
  let haveScriptsRun = false;

  function ownerIfWaiting(target: Element): Owner | undefined {
    const island = target.closest('astro-island');
    if (island) return island.hasAttribute('ssr') ? island : undefined;
    return haveScriptsRun || target.closest('.reload-notice') ? undefined : document;
  }

  function wait(control: Element, owner: Owner, replay: () => void): void {
    let takeBack: (() => void) | undefined;
    const timer = setTimeout(() => (takeBack = onSlow()), PATIENCE_MS);
    waiting.get(control)?.end();
    waiting.set(control, { owner, replay, end: () => (clearTimeout(timer), takeBack?.()) });
    control.setAttribute('data-waiting', '');
  }

  async function release(live: EventTarget | null): Promise<void> {
    for (const [control, { owner, replay, end }] of waiting) {
      if (owner !== live) continue;
      waiting.delete(control);
      end();
      control.removeAttribute('data-waiting');
      // Lets Preact render what came before.
      await Promise.resolve();
      if (control.isConnected) replay();
    }
  }

  function listen<Type extends keyof WindowEventMap>(
    type: Type,
    hold: (event: WindowEventMap[Type], target: Element, owner: Owner) => void,
  ): void {
    addEventListener(
      type,
      (event) => {
        const owner = event.target instanceof Element && ownerIfWaiting(event.target);
        if (owner) hold(event, event.target, owner);
      },
      true,
    );
  }

  listen('click', (event, target, owner) => {
    const details = target.closest('summary')?.parentElement;
    if (details && owner !== document)
      wait(details, owner, () => details.dispatchEvent(new Event('toggle')));
    const control = target.closest('a, button, .stand-in');
    if (!control || target.closest(NATIVE) || (control as HTMLButtonElement).popoverTargetElement)
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const label = control.textContent;
    // Stored work may have turned it into another button.
    wait(
      control,
      owner,
      () => control.textContent === label && control.dispatchEvent(new MouseEvent('click', event)),
    );
  });

  listen('input', (_, target, owner) => {
    if (
      !target.matches('input, select, textarea') ||
      (owner === document && !target.matches('select'))
    )
      return;
    const field = target as HTMLInputElement;
    const { value, checked } = field;
    wait(field, owner, () => {
      if (field.type !== 'file') Object.assign(field, { value, checked });
      for (const type of ['input', 'change'])
        field.dispatchEvent(new Event(type, { bubbles: true }));
    });
  });

  listen('submit', (event, form, owner) => {
    if (owner === document) return;
    event.preventDefault();
    wait(form, owner, () => (form as HTMLFormElement).requestSubmit());
  });

  addEventListener('astro:hydrate', ({ target }) => void release(target), true);
  // This comes after the last module script of the page.
  addEventListener('DOMContentLoaded', () => {
    haveScriptsRun = true;
    void release(document);
  });
}

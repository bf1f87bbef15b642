/** Starlight's menu is a popover, which Chrome has only from 114. frame.css draws this stand-in. */
export function addMenuFallback(): void {
  const root = document.documentElement;
  const button = document.querySelector('.sl-menu-button');
  if (!button || 'showPopover' in HTMLElement.prototype) return;
  const show = (isOpen: boolean): void => {
    root.dataset.menu = isOpen ? 'open' : 'closed';
    button.setAttribute('aria-expanded', String(isOpen));
  };
  show(false);
  button.addEventListener('click', () => show(root.dataset.menu !== 'open'));
  addEventListener('keydown', ({ key }) => key === 'Escape' && show(false));
}

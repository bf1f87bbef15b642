import type { ComponentChildren, JSX } from 'preact';
import type { Tab } from './Tabs.tsx';

export function Panel({
  id,
  current,
  children,
}: {
  id: Tab;
  current: Tab;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div
      class={id === current ? 'panel current' : 'panel'}
      id={`panel-${id}`}
      role="tabpanel"
      aria-labelledby={`tab-${id}`}
      tabIndex={-1}
    >
      {children}
    </div>
  );
}

import type { JSX, TargetedKeyboardEvent } from 'preact';

const TABS = {
  script: 'Script',
  config: 'Config',
  todo: 'Tasks',
  filter: 'Filter',
  files: 'Files',
  result: 'Result',
} as const;
export type Tab = keyof typeof TABS;

interface Props {
  current: Tab;
  /** Errors and warnings, so that a phone shows them from any tab. */
  problemCount: number;
  onPick(tab: Tab): void;
}

export function Tabs({ current, problemCount, onPick }: Props): JSX.Element {
  function onKeyDown({ key, currentTarget }: TargetedKeyboardEvent<HTMLDivElement>): void {
    // The Result tab is hidden where the result has a column of its own.
    const buttons = [...currentTarget.querySelectorAll('button')].filter(
      ({ offsetWidth }) => offsetWidth > 0,
    );
    const here = buttons.findIndex((button) => button === document.activeElement);
    const to = { ArrowLeft: here - 1, ArrowRight: (here + 1) % buttons.length, Home: 0, End: -1 }[
      key
    ];
    if (to === undefined) return;
    buttons.at(to)?.focus();
    buttons.at(to)?.click();
  }

  return (
    <div class="tabs" role="tablist" aria-label="Playground" onKeyDown={onKeyDown}>
      {(Object.keys(TABS) as Tab[]).map((tab) => (
        <button
          type="button"
          role="tab"
          id={`tab-${tab}`}
          aria-controls={`panel-${tab}`}
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={({ currentTarget }) => {
            onPick(tab);
            // On a phone the tabs stay in view, and the new panel should start at its top.
            const above = currentTarget.closest('.workbench')?.getBoundingClientRect().top ?? 0;
            const offset = above - currentTarget.getBoundingClientRect().top;
            if (offset < -1) scrollBy(0, offset);
          }}
        >
          {TABS[tab]}
          {tab === 'result' && problemCount > 0 && (
            <span class="count">
              {problemCount}
              <span class="sr-only"> to check</span>
            </span>
          )}
        </button>
      ))}
    </div>
  );
}

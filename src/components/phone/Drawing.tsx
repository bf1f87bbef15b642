/** Small drawings of the app's screens, each in the state that its step must reach. */
import type { ComponentChildren, JSX } from 'preact';
import { SWITCHES } from '../../lib/engine/simpletask/filter.ts';
import { sortLabel } from '../../lib/engine/simpletask/sort-order.ts';
import type { Action } from '../../lib/guide/phone/actions.ts';
import {
  describeTab,
  SWITCH_ORDER,
  tabOf,
  TABS,
  type TabAction,
} from '../../lib/guide/phone/tab-words.ts';
import { AppIcon } from './SentenceView.tsx';

const MOST_SCRIPT_LINES = 3;

function Line({ place, children }: { place?: number; children: ComponentChildren }): JSX.Element {
  return (
    <div class="app-line">
      {place && <small>{place}</small>}
      {children}
    </div>
  );
}

function Box({ isOn, text }: { isOn: boolean | undefined; text: string }): JSX.Element {
  return (
    <>
      <span class="app-box" data-state={isOn ?? 'any'}>
        {isOn && <AppIcon name="check" />}
      </span>
      <span class={isOn === undefined ? 'app-any' : undefined} translate={false}>
        {text}
      </span>
      {isOn === undefined && <em>does not matter</em>}
    </>
  );
}

function tabContent(action: TabAction): ComponentChildren {
  switch (action.kind) {
    case 'script':
      return (
        <>
          <Line>
            <Box isOn={action.useScript} text="Use script" />
          </Line>
          <div class="app-script" translate={false}>
            {action.script.split('\n', MOST_SCRIPT_LINES).map((line, index) => (
              <div key={index}>{line || '\u00a0'}</div>
            ))}
            {action.script.trimEnd().split('\n').length > MOST_SCRIPT_LINES && <div>…</div>}
          </div>
        </>
      );
    case 'sort':
      return (
        <>
          {action.top.map(({ key, reversed }, index) => (
            <Line key={key} place={index + 1}>
              <AppIcon name={reversed ? 'up' : 'down'} />
              <span translate={false}>{sortLabel(key)}</span>
              {reversed && <strong>arrow up</strong>}
            </Line>
          ))}
          <Line>
            <span class="app-any">The lines below do not matter.</span>
          </Line>
        </>
      );
    case 'switches':
      return SWITCH_ORDER.map((key, index) => (
        <Line key={key} place={index + 1}>
          <Box isOn={action.ticked[key]} text={SWITCHES[key]} />
        </Line>
      ));
    case 'ticks':
      return ['Invert filter', ...action.names].map((text, index) => (
        <Line key={index}>
          <Box isOn={index > 0 || action.inverted} text={text} />
        </Line>
      ));
  }
}

function TabDrawing({ action }: { action: TabAction }): JSX.Element {
  return (
    <div class="app-screen" role="img" aria-label={describeTab(action)}>
      <div class="app-tabs" translate={false}>
        {TABS.map((tab) => (
          <span key={tab} class={tab === tabOf(action) ? 'app-open' : undefined}>
            {tab}
          </span>
        ))}
      </div>
      {tabContent(action)}
    </div>
  );
}

/** The top of the task list, with a ring around the icon to tap. */
function ListDrawing({ target }: { target: 'cross' | 'filter' }): JSX.Element {
  const words =
    target === 'cross'
      ? 'The cross is at the right end of the bar under the top bar.'
      : 'The Filter icon is in the top bar, after the magnifying glass.';
  return (
    <div class="app-screen" role="img" aria-label={words} data-target={target}>
      <div class="app-bar">
        <i />
        <AppIcon name="search" />
        <AppIcon name="filter" />
        <AppIcon name="menu" />
      </div>
      {target === 'cross' && (
        <div class="app-bar">
          <i />
          <AppIcon name="cross" />
        </div>
      )}
    </div>
  );
}

export function Drawing({ action }: { action: Action }): JSX.Element | null {
  switch (action.kind) {
    case 'clear':
      return <ListDrawing target="cross" />;
    case 'openFilter':
      return <ListDrawing target="filter" />;
    case 'script':
    case 'sort':
    case 'switches':
    case 'ticks':
      return <TabDrawing action={action} />;
    default:
      return null;
  }
}

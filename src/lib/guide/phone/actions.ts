/** What a reader must do in the app. Each action gives a state to reach, so it works from any filter. */
import {
  isTicked,
  readSettings,
  SWITCHES,
  type Settings,
  type Switch,
  type TickTab,
} from '../../engine/simpletask/filter.ts';
import { hasLateOrder } from '../../engine/simpletask/late-order.ts';
import { activeSorts, sortsThatCount, type Sort } from '../../engine/simpletask/sort-order.ts';
import { hasFilter, type Delivery } from './delivery.ts';
import { definesFunction, mentionsName } from './script-names.ts';

export type Action =
  | { kind: 'savePresent' | 'clear' | 'openFilter' | 'apply' | 'addWidget' | 'applyWidget' }
  | { kind: 'script'; script: string; useScript: boolean }
  /** Ends with File Order. */
  | { kind: 'sort'; top: Sort[] }
  /** A box that is absent cannot change this list. */
  | { kind: 'switches'; ticked: Partial<Record<Switch, boolean>> }
  | { kind: 'ticks'; tab: TickTab; names: string[]; inverted: boolean }
  | { kind: 'search'; text: string }
  | { kind: 'save'; name?: string }
  | { kind: 'config'; code: string }
  /** Where the `onSort` is decides how often this is needed later. */
  | { kind: 'pickAgain'; onSortIn?: 'script' | 'config' };

const scriptInUse = ({ script, useScript }: Settings): string => (useScript ? script : '');

const sortsBy = ({ sorts }: Settings, ...keys: string[]): boolean =>
  activeSorts(sorts).some(({ key }) => keys.includes(key));

/** The code whose `onSort` decides the order, if any does. */
export function onSortIn({
  filter,
  script,
  config = '',
}: Delivery): 'script' | 'config' | undefined {
  const settings = readSettings(filter, script);
  if (!sortsBy(settings, 'by_lua')) return undefined;
  if (settings.useScript && hasLateOrder(settings, config)) return 'script';
  return mentionsName(config, 'onSort') ? 'config' : undefined;
}

function switchesThatCount(settings: Settings): Switch[] {
  const writesRows = definesFunction(scriptInUse(settings), 'onDisplay');
  const counts: Partial<Record<Switch, boolean>> = {
    HIDELISTS: !writesRows,
    HIDETAGS: !writesRows,
    CREATEISTHRESHOLD: settings.HIDEFUTURE || sortsBy(settings, 'in_future', 'by_threshold_date'),
  };
  return (Object.keys(SWITCHES) as Switch[]).filter((key) => counts[key] ?? true);
}

/** The tabs from right to left. The script comes first, while it is still on the clipboard. */
function tabActions(settings: Settings): Action[] {
  const { script, useScript } = settings;
  const ticked = switchesThatCount(settings).map((key) => [key, isTicked(settings, key)] as const);
  return [
    { kind: 'script', script, useScript },
    { kind: 'sort', top: sortsThatCount(settings.sorts) },
    { kind: 'switches', ticked: Object.fromEntries(ticked) },
    ...(['PRIORITIES', 'PROJECTS', 'CONTEXTS'] as const)
      .map((tab) => ({ kind: 'ticks' as const, tab, ...settings.ticks[tab] }))
      .filter(({ names }) => names.length > 0),
  ];
}

export const configActions = (code = ''): Action[] =>
  code.trim() ? [{ kind: 'config', code }] : [];

/** From any state of the app to the page's list, by pasting. */
export function pasteActions(delivery: Delivery): Action[] {
  const config = configActions(delivery.config);
  if (!hasFilter(delivery)) return config;
  const settings = readSettings(delivery.filter, delivery.script);
  // The app sorts with the script of the filter before, and has not yet seen a new config.
  const isStale = sortsBy(settings, 'by_lua') || config.length > 0;
  return [
    { kind: 'savePresent' },
    { kind: 'clear' },
    { kind: 'openFilter' },
    ...tabActions(settings),
    { kind: 'apply' },
    ...(settings.search ? [{ kind: 'search', text: settings.search } as const] : []),
    ...config,
    { kind: 'save', name: delivery.name },
    ...(isStale ? [{ kind: 'pickAgain', onSortIn: onSortIn(delivery) } as const] : []),
  ];
}

/** A new widget starts as a copy of the app's filter, so these follow `pasteActions`. */
export const WIDGET_ACTIONS: Action[] = [{ kind: 'addWidget' }, { kind: 'applyWidget' }];

/** The words for the tabs of the app's Filter screen. */
import { SWITCHES, TICK_TABS, type Switch } from '../../engine/simpletask/filter.ts';
import { fewestToDrag, sortLabel, type Sort } from '../../engine/simpletask/sort-order.ts';
import type { Action } from './actions.ts';
import { icon, label, listOf, say, value, type Part, type Sentence } from './sentence.ts';

export type TabAction = Extract<Action, { kind: 'script' | 'sort' | 'switches' | 'ticks' }>;

export const TABS = ['List', 'Tag', 'Prio', 'Other', 'Sort', 'Script'];
const PLACES = ['first', 'second', 'third', 'fourth', 'fifth', 'last'];
export const SWITCH_ORDER = Object.keys(SWITCHES) as Switch[];

export const tabOf = (action: TabAction): string =>
  action.kind === 'ticks'
    ? TICK_TABS[action.tab]
    : { script: 'Script', sort: 'Sort', switches: 'Other' }[action.kind];

export const tabTitle = (action: TabAction): string => `Set the ${tabOf(action)} tab`;

/** The app has a setting that gives these two tabs their todo.txt names. */
const OTHER_NAMES: Record<string, string | undefined> = { List: 'Context', Tag: 'Project' };

function openTab(tab: string): Sentence {
  const other = OTHER_NAMES[tab];
  return say`Open the ${PLACES[TABS.indexOf(tab)]} tab, ${label(tab)}${other ? say` or ${label(other)}` : ''}.`;
}

const labels = (sorts: Sort[]): Part[] => sorts.map(({ key }) => label(sortLabel(key)));
const state = (isOn: boolean): string => (isOn ? 'ticked' : 'not ticked');

function sortSentences(top: Sort[]): Sentence[] {
  const reversed = top.filter((sort) => sort.reversed);
  const moved = fewestToDrag(top);
  return [
    say`The top lines must be in this order: ${listOf(labels(top), ', ')}.`,
    say`To move a line, touch and hold it, then drag it.`,
    reversed.length > 0
      ? say`The arrow of ${listOf(labels(reversed))} must point ${icon('up')}.${reversed.length < top.length ? say` The other arrows must point ${icon('down')}.` : ''} If an arrow is wrong, tap its line.`
      : say`The arrows of these lines must point ${icon('down')}. If an arrow is wrong, tap its line.`,
    ...(moved.length === 0
      ? [say`If you have never changed this tab, the order is already right.`]
      : moved.length < top.length
        ? [say`If you have never changed this tab, move only ${listOf(labels(moved))}.`]
        : []),
  ];
}

function switchSentences(ticked: Partial<Record<Switch, boolean>>): Sentence[] {
  const boxes = (wanted: boolean, words: string): Sentence[] => {
    const places = SWITCH_ORDER.flatMap((key, index) =>
      ticked[key] === wanted ? `${index + 1}` : [],
    );
    if (places.length === 0) return [];
    return [say`${places.length > 1 ? 'Boxes' : 'Box'} ${listOf(places)} must ${words}.`];
  };
  return [...boxes(true, 'be ticked'), ...boxes(false, 'not be ticked')];
}

const mustBe = (box: string, isOn: boolean): Sentence =>
  say`The box at the top, ${label(box)}, must ${isOn ? 'be' : 'not be'} ticked.`;

function sentencesInTab(action: TabAction): Sentence[] {
  switch (action.kind) {
    case 'script':
      return [
        say`Touch and hold the big text box at the bottom. If it has text, tap ${label('Select all')}. Then ${action.script.trim() ? say`tap ${label('Paste')}` : 'delete the text'}.`,
        mustBe('Use script', action.useScript),
        ...(action.script.trim() && !action.useScript
          ? [say`That box is not ticked on this page, so the script does not run.`]
          : []),
      ];
    case 'sort':
      return sortSentences(action.top);
    case 'switches':
      return switchSentences(action.ticked);
    case 'ticks':
      return [
        say`Tick ${listOf(action.names.map(value))}.`,
        mustBe('Invert filter', action.inverted),
      ];
  }
}

export const tabSentences = (action: TabAction): Sentence[] => [
  openTab(tabOf(action)),
  ...sentencesInTab(action),
];

/** The tab's final state: the text equivalent of its drawing. */
export function describeTab(action: TabAction): string {
  const start = `The ${tabOf(action)} tab`;
  switch (action.kind) {
    case 'script':
      return `${start}: “Use script” is ${state(action.useScript)}. The big text box ${action.script.trim() ? 'has only this script' : 'is empty'}.`;
    case 'sort':
      return `${start}, from the top: ${action.top.map(({ key, reversed }, index) => `${index + 1}. ${sortLabel(key)}, arrow ${reversed ? 'up' : 'down'}`).join('; ')}.`;
    case 'switches':
      return `${start}: ${SWITCH_ORDER.flatMap((key, index) => {
        const isOn = action.ticked[key];
        return isOn === undefined ? [] : `${index + 1}. “${SWITCHES[key]}” is ${state(isOn)}`;
      }).join('; ')}.`;
    case 'ticks':
      return `${start}: only ${action.names.join(', ')} ticked. “Invert filter” is ${state(action.inverted)}.`;
  }
}

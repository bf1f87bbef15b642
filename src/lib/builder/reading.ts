/** A whole view in plain words. */
import { SORT_KEYS } from '../engine/simpletask/sort-keys.ts';
import {
  isAppStep,
  isOrderLate,
  needsConfig,
  showsDone,
  stepsOf,
  type Step,
} from './sort-steps.ts';
import {
  isGroup,
  mentionsHidden,
  SIGNS,
  termsOf,
  type Condition,
  type Group,
} from './condition.ts';
import { termWords } from './term-words.ts';
import type { Headings, View } from './view.ts';

/** A line, and the lines that stand indented below it. */
export interface Outline {
  text: string;
  below: Outline[];
}

export interface Reading {
  choice: Outline;
  /** Whole sentences. */
  rest: string[];
}

export const GROUP_WORDS: Record<Group['kind'], string> = {
  all: 'all of',
  any: 'any of',
  none: 'none of',
};

const HEADING_WORDS: Record<Extract<Headings, string>, string> = {
  none: 'There are no headings',
  list: 'There is a heading for each list',
  tag: 'There is a heading for each tag',
  priority: 'There is a heading for each priority',
  due: 'There is a heading for each due date',
  month: 'There is a heading for each month that has a task due',
  agenda: 'The headings are Overdue, Today, Tomorrow, Soon (within 7 days), Later and No date',
  finished: 'There is a heading for each completion date',
  created: 'There is a heading for each creation date',
};

const listed = (items: string[]): string => items.join(', ').replace(/, (?!.*, )/, ' and ');

function outlineOf(condition: Condition): Outline {
  return isGroup(condition)
    ? { text: `matches ${GROUP_WORDS[condition.kind]} these:`, below: condition.of.map(outlineOf) }
    : { text: termWords(condition), below: [] };
}

function choiceOf(condition: Group): Outline {
  const [first] = condition.of;
  if (!first) return { text: 'Shows every task.', below: [] };
  if (condition.of.length === 1 && !isGroup(first))
    return { text: `Shows each task that ${termWords(first)}.`, below: [] };
  const { text, below } = outlineOf(condition);
  return { text: `Shows each task that ${text}`, below };
}

export function stepWords(step: Step): string {
  if (isAppStep(step)) return `${SORT_KEYS[step.by].label}${step.reversed ? ' (reversed)' : ''}`;
  switch (step.by) {
    case 'heading':
      return `${step.extension}:`;
    case 'urgency':
      return 'most urgent first';
    case 'soonest':
      return 'earliest due date or threshold date first';
    case 'undated':
      return 'tasks without a due date first';
    case 'number':
      return `${step.extension}: as a number, ${step.reversed ? 'largest' : 'smallest'} first`;
    case 'lists':
    case 'tags':
      return `your order of ${step.by} (${step.names.map((name) => SIGNS[step.by] + name).join(', ') || 'none chosen yet'})`;
  }
}

function rowWords({ rows = {} }: View): string[] {
  const { hideExtensions: keys = [] } = rows;
  const hidden = [
    rows.hidePriority && 'the priority',
    rows.hideLists && 'lists',
    rows.hideTags && 'tags',
    ...(keys === true ? ['all extensions'] : keys.map((key) => `${key}:`)),
  ].filter((words) => typeof words === 'string');
  const changes = [
    hidden.length > 0 && `Rows do not show ${listed(hidden)}`,
    rows.shortLinks && 'Links are made short',
    rows.cut && `Rows are cut after ${rows.cut} characters`,
    rows.daysLeft && 'Each row ends with the number of days until its due date',
  ].filter((words) => typeof words === 'string');
  return changes.length > 0
    ? [...changes, 'The app also uses this text when you share a task']
    : [];
}

export function readingOf(view: View, condition: Group): Reading {
  const { groupBy = 'none', limit = {}, weekStart, blocked, total } = view;
  const leftOut = [
    !showsDone(view, condition) && 'Completed',
    !mentionsHidden(condition) && 'hidden',
  ]
    .filter(Boolean)
    .join(' and ');
  const steps = stepsOf(view, condition);
  const hasWeeks = termsOf(condition).some(
    (term) => term.kind === 'date' && term.when.kind === 'span' && term.when.of === 'week',
  );
  const rest = [
    leftOut && `${leftOut.replace(/^h/, 'H')} tasks are left out`,
    blocked &&
      `${blocked === 'hide' ? 'Blocked tasks are left out' : 'Only blocked tasks are shown'}. A task is blocked while it waits for an open task`,
    hasWeeks && `Weeks start on ${weekStart === 'sunday' ? 'Sunday' : 'Monday'}`,
    limit.onePer &&
      `Only the first task for each ${limit.onePer} is shown. Tasks without a ${limit.onePer} are left out`,
    limit.first &&
      `Only the first ${limit.first === 1 ? 'task is' : `${limit.first} tasks are`} shown`,
    typeof groupBy === 'object'
      ? `There is a heading for each value of ${groupBy.extension}:`
      : groupBy === 'none' && total
        ? 'There is one heading'
        : HEADING_WORDS[groupBy],
    total && `Each heading shows the total of the ${total}: numbers in its tasks`,
    groupBy === 'agenda' &&
      showsDone(view, condition) &&
      'Completed tasks come last, under the heading Done',
    steps.length > 0 && `The order of the tasks is: ${steps.map(stepWords).join(', then ')}`,
    ...rowWords(view),
    needsConfig(view, steps) && 'This filter also needs some code in the Lua config',
    isOrderLate(view, steps) &&
      `When you first pick this filter, the app ${limit.first || limit.onePer ? 'can show the wrong tasks' : 'uses the wrong order'}. To fix that, pick the filter a second time`,
  ];
  return {
    choice: choiceOf(condition),
    rest: rest.flatMap((sentence) => (sentence ? `${sentence}.` : [])),
  };
}

const linesOf = ({ text, below }: Outline, indent = ''): string[] => [
  indent + text,
  ...below.flatMap((inner) => linesOf(inner, indent ? `  ${indent}` : '- ')),
];

export const readingText = ({ choice, rest }: Reading): string =>
  [...linesOf(choice), rest.join(' ')].join('\n');

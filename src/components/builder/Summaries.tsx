/** Headings, order, rows and limit in a word or two each. A tap opens their controls. */
import type { JSX } from 'preact';
import { stepWords } from '../../lib/builder/reading.ts';
import { capitalised } from '../../lib/builder/term-words.ts';
import { HEADING_LABELS, type View } from '../../lib/builder/view.ts';
import type { LookPart, Opened, SheetProps } from './form-context.ts';

export const ROW_LABELS = {
  daysLeft: 'Days left',
  shortLinks: 'Short links',
  hidePriority: 'Hide priority',
  hideLists: 'Hide lists',
  hideTags: 'Hide tags',
  hideExtensions: 'Hide extensions',
  cut: 'Cut long text',
};

function headingWords({ groupBy }: View): string | undefined {
  if (typeof groupBy === 'object') return `${groupBy.extension}:`;
  return groupBy && capitalised(HEADING_LABELS[groupBy].replace(/^By | \(.*/g, ''));
}

const chosen = (...choices: (string | undefined | 0)[]): string[] =>
  choices.filter((words): words is string => !!words);

/** What is chosen in each part. The view is compact, so it has only the keys that say something. */
export function choicesOf(view: View): Record<LookPart, string[]> {
  const { total, order = [], rows = {}, limit = {} } = view;
  return {
    Headings: chosen(headingWords(view), total && `Total of ${total}:`),
    Order: order.map((step) => capitalised(stepWords(step))),
    Rows: Object.entries(ROW_LABELS).flatMap(([key, label]) => (key in rows ? label : [])),
    Limit: chosen(limit.first && `First ${limit.first}`, limit.onePer && `One per ${limit.onePer}`),
  };
}

const UNCHANGED: Record<LookPart, string> = {
  Headings: 'None',
  Order: 'Normal',
  Rows: 'Normal',
  Limit: 'None',
};

interface Props extends Pick<SheetProps, 'view' | 'onOpen'> {
  opened: Opened | undefined;
}

export function Summaries({ view, opened, onOpen }: Props): JSX.Element {
  const choices = choicesOf(view);
  return (
    <div class="summaries" role="group" aria-label="How the task list looks">
      {(Object.keys(choices) as LookPart[]).map((part) => {
        const [first, ...others] = choices[part];
        const isOpen = opened?.kind === 'look' && opened.part === part;
        return (
          <button
            key={part}
            type="button"
            data-chosen={first ? '' : undefined}
            aria-expanded={isOpen}
            onClick={() => onOpen(isOpen ? undefined : { kind: 'look', part })}
          >
            <small>{others.length > 0 ? `${part} +${others.length}` : part}</small>{' '}
            <span>{first ?? UNCHANGED[part]}</span>
          </button>
        );
      })}
    </div>
  );
}

import type { JSX } from 'preact';
import { onSortIn, pasteActions, WIDGET_ACTIONS } from '../../lib/guide/phone/actions.ts';
import { hasFilter } from '../../lib/guide/phone/delivery.ts';
import { label, say, value } from '../../lib/guide/phone/sentence.ts';
import { Button } from '../common/Button.tsx';
import { checkStep } from './check-step.tsx';
import { stepFor, StepList, type Step, type WayProps } from './StepList.tsx';

export function PasteWay({ job, ...placing }: WayProps): JSX.Element {
  const actions = pasteActions(job);
  if (actions.length === 0) return <p>The Lua config is empty, so there is nothing to paste.</p>;
  const copied = job.isCopied ? (hasFilter(job) ? 'script' : 'config') : undefined;
  const hasTwoParts = hasFilter(job) && actions.some(({ kind }) => kind === 'config');
  return (
    <>
      {hasTwoParts && (
        <p class="notice">
          You will paste two things. First you paste the script. Later you paste some code into the
          Lua config.
        </p>
      )}
      <StepList
        steps={[...actions.map((action) => stepFor(action, copied)), checkStep(job)]}
        {...placing}
      />
    </>
  );
}

export function WidgetWay({ job, onPaste, ...placing }: WayProps): JSX.Element {
  const first: Step = {
    title: 'Show this filter in the app',
    sentences: [
      say`A new widget copies the filter that the app shows. So paste the filter first. If the filter is already saved, pick it in ${label('Saved filters')}.`,
    ],
    after: <Button onClick={onPaste}>Show the steps to paste</Button>,
  };
  const last: Step = {
    title: 'Compare the widget with the app',
    sentences: [
      say`The widget shows the same tasks in the same order. A widget has no headings.`,
      ...(onSortIn(job)
        ? [
            say`This filter uses ${value('onSort')}, so a new widget is wrong at first. Change any task. After that, the widget is right.`,
          ]
        : []),
      say`A widget is not updated at midnight. It is updated when a task changes, or after 24 hours.`,
    ],
  };
  return (
    <StepList steps={[first, ...WIDGET_ACTIONS.map((one) => stepFor(one)), last]} {...placing} />
  );
}

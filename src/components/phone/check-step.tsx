/** The last step: a quick way to see that it worked. */
import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { readSettings } from '../../lib/engine/simpletask/filter.ts';
import { hasFilter } from '../../lib/guide/phone/delivery.ts';
import type { Expected } from '../../lib/guide/phone/expected.ts';
import { definesFunction } from '../../lib/guide/phone/script-names.ts';
import { label, say, value, type Sentence } from '../../lib/guide/phone/sentence.ts';
import type { Row } from '../../lib/preview.ts';
import type { Job } from './place.ts';
import type { Step } from './StepList.tsx';

const TITLE = 'Check the result';
const COUNT_BAR = say`The bar above your tasks starts with two numbers, such as (5/20). This means that 5 of 20 tasks are shown.`;

const FirstRows = ({ rows }: { rows: Row[] }): JSX.Element => (
  <div class="app-screen" translate={false}>
    {rows.map((row, index) => (
      <div key={index} class={'heading' in row ? 'app-line app-heading' : 'app-line'}>
        {'heading' in row ? `${row.heading} (${row.count})` : row.text}
      </div>
    ))}
  </div>
);

function comparison({ isOwn, shown = 0 }: Expected): Sentence {
  if (shown === 0)
    return say`With ${isOwn ? 'your tasks' : 'the tasks on this page'}, the task list is empty.`;
  return isOwn
    ? say`If your tasks are the same as on this page, the app shows ${countOf(shown, 'task')}. The task list starts like this:`
    : say`The app shows your own tasks. With the tasks on this page, the task list starts like this:`;
}

function configCheck({ expected }: Job): Step {
  const task = expected?.newTask;
  return {
    title: TITLE,
    sentences: [
      say`If the Lua config has an error, the app shows a short message at the bottom of the screen.`,
      task
        ? say`Add a task such as ${value(task.typed)}. On this page, it is saved as ${value(task.saved)}.`
        : say`Open ${label('Lua config')} again. The new code must be at the end.`,
    ],
  };
}

export function checkStep(job: Job): Step {
  if (!hasFilter(job)) return configCheck(job);
  const { expected } = job;
  const { script, useScript } = readSettings(job.filter, job.script);
  return {
    title: TITLE,
    sentences: [
      ...(useScript && definesFunction(script, 'onFilter') ? [COUNT_BAR] : []),
      expected?.shown === undefined
        ? say`Look for one task that must be shown, and one that must be left out.`
        : comparison(expected),
    ],
    after: (
      <>
        {!!expected?.firstRows.length && <FirstRows rows={expected.firstRows} />}
        <details>
          <summary>My task list is different</summary>
          <ul>
            <li>
              Too many tasks: look at the Script tab. It must have the whole script, and no other
              text.
            </li>
            <li>
              Tasks are missing: look for old ticks on the first three tabs. Then look at the Other
              tab.
            </li>
            <li>The order is wrong, or a heading repeats: look at the Sort tab and its arrows.</li>
            <li>A task that is selected in the app is always shown.</li>
            <li>
              A callback in your Lua config, such as <code>onGroup</code>, also runs in this filter.
              If the script has the same callback, the app uses the script’s callback.
            </li>
            <li>
              The app’s settings “Sort case-sensitive” and “Show dates on a separate line” also
              change the task list.
            </li>
          </ul>
          <a class="button" href={siteUrl('learn/troubleshooting/')}>
            More help
          </a>
        </details>
      </>
    ),
  };
}

import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import type { Example } from '../../lib/guide/example.ts';
import { describeMoment } from '../../lib/engine/wall-clock.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { describeApp } from '../../lib/engine/simpletask/app-settings.ts';
import { describeSettings, readSettings } from '../../lib/engine/simpletask/filter.ts';
import { describeSorts } from '../../lib/engine/simpletask/sort-order.ts';

interface Props {
  example: Example;
  input: PreviewInput;
  isOwn: boolean;
  isAboutTasks: boolean;
}

/** Everything that a block relies on and does not show in its code. */
export function RunsOn({ example, input, isOwn, isAboutTasks }: Props): JSX.Element | null {
  if (!isAboutTasks && !example.config && !/\bos\b/.test(example.code)) return null;
  const settings = readSettings(example.filter);
  const moment = input.now
    ? `${describeMoment(input.now)}, ${input.timeZone}`
    : 'The time and time zone of this device';
  const isGiven = !isOwn && example.tasks !== undefined;
  const tasks = isOwn ? 'your tasks' : isGiven ? 'the lines above' : 'the sample';
  const extras = [
    example.filter?.SORTS && 'a sort',
    describeSettings(settings).length > 0 && 'filter settings',
    example.config && 'a config',
    ...describeApp(example.app),
  ].filter(Boolean);
  return (
    <details class="runs-on">
      <summary>
        Runs on {isAboutTasks ? tasks : input.now ? 'a fixed date' : 'your clock'}
        {extras.length > 0 && `, with ${extras.join(' and ')}`}
      </summary>
      <dl>
        <dt>Now</dt>
        <dd>{moment}</dd>
        {isAboutTasks && (
          <>
            <dt>Sort</dt>
            <dd>{describeSorts(settings.sorts)}</dd>
            {describeSettings(settings).map((line, index) => (
              <>
                {index === 0 && <dt>Filter</dt>}
                <dd>{line}</dd>
              </>
            ))}
            {!isGiven && <dt>todo.txt</dt>}
            {!isGiven && (
              <dd>
                {isOwn ? (
                  <>
                    Your own tasks. You can edit them in the{' '}
                    <a href={siteUrl('playground/')}>playground</a>.
                  </>
                ) : (
                  <pre>{input.todo}</pre>
                )}
              </dd>
            )}
          </>
        )}
        {isAboutTasks && (
          <>
            <dt>The app’s settings</dt>
            <dd>{describeApp(example.app).join(', ') || 'Not changed'}</dd>
          </>
        )}
        {example.config && (
          <>
            <dt>Lua config</dt>
            <dd>
              <pre>{example.config}</pre>
            </dd>
          </>
        )}
      </dl>
    </details>
  );
}

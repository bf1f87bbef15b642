import type { JSX } from 'preact';
import type { Outcome, Paged } from '../../lib/guide/outcome.ts';
import { thousands } from '../../lib/engine/limits.ts';

const all = (lines: (string | false)[]): Paged<string> => {
  const first = lines.filter((line) => line !== false);
  return { first, count: first.length };
};

/** What a run gave besides the list, by title. */
export function outputsOf({
  printed,
  toasts,
  logs,
  added,
  theme,
  textSize,
}: Outcome): [string, Paged<string>][] {
  const outputs = {
    Printed: all(printed ? printed.replace(/\n$/, '').split('\n') : []),
    Toasts: toasts,
    Log: logs,
    'Saved as': all(added),
    'Theme and text size': all([
      theme !== undefined && `Theme: ${theme}`,
      textSize !== undefined && `Text size: ${textSize}`,
    ]),
  };
  return Object.entries(outputs).filter(([, { count }]) => count > 0);
}

/** Past `mostLines`, what the script said folds away, so that it leaves the list in sight. */
export function Output({
  outcome,
  mostLines,
}: {
  outcome: Outcome;
  mostLines: number;
}): JSX.Element {
  const outputs = outputsOf(outcome);
  const said = outputs.filter(([title]) => ['Printed', 'Toasts', 'Log'].includes(title));
  const folded = said.reduce((sum, [, { count }]) => sum + count, 0) > mostLines ? said : [];
  const draw = ([title, { first, count }]: (typeof outputs)[number]): JSX.Element => (
    <div class="output" key={title}>
      <p class="caption">{title}</p>
      <pre>
        {first.join('\n')}
        {count > first.length && `\n… and ${thousands(count - first.length)} more`}
      </pre>
    </div>
  );
  return (
    <>
      {folded.length > 0 && (
        <details class="said">
          <summary>
            <span>
              {folded.map(([title, { count }]) => `${title}: ${thousands(count)}`).join(' · ')}{' '}
              <code>{folded[0][1].first[0]}</code>
            </span>
          </summary>
          {folded.map(draw)}
        </details>
      )}
      {outputs.filter((output) => !folded.includes(output)).map(draw)}
    </>
  );
}

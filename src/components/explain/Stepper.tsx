/** Plain Lua, a line at a time. Loaded when the reader asks for it. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { thousands } from '../../lib/engine/limits.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { Button } from '../common/Button.tsx';
import { LuaText } from '../common/LuaText.tsx';
import { useAnswer } from '../hooks/use-answer.ts';
import { ValueView } from '../result/ValueView.tsx';
import { Notes } from './Notes.tsx';

const LINES_AROUND = 2;

export function Stepper({ input, onClose }: { input: PreviewInput; onClose(): void }): JSX.Element {
  const { answer, failure } = useAnswer({ kind: 'steps', input });
  const [wanted, setWanted] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => root.current?.querySelector<HTMLElement>('.primary')?.focus(), []);

  const { frames = [], omitted = 0 } = answer ?? {};
  const at = Math.min(wanted, frames.length - 1);
  const frame = frames.at(at);
  const isLast = at === frames.length - 1;
  const first = Math.max(1, (frame?.line ?? 1) - LINES_AROUND);
  const lines = (input.script || input.config || '')
    .split('\n')
    .slice(first - 1, first + 2 * LINES_AROUND);
  return (
    <div class="stepper" ref={root} role="group" aria-label="Step by step">
      <p class="actions padded">
        <Button aria-disabled={at <= 0} onClick={() => setWanted(Math.max(0, at - 1))}>
          Back
        </Button>
        <Button isPrimary aria-disabled={isLast} onClick={() => setWanted(at + 1)}>
          Next
        </Button>
        <span class="faint">
          {frame ? `${at + 1} of ${frames.length}` : (failure ?? 'Loading…')}
        </span>
        <Button icon="close" aria-label="Close the steps" onClick={onClose} />
      </p>
      {frame && (
        <>
          <ol class="run-lines" aria-hidden="true">
            {lines.map((text, index) => (
              <li
                key={index}
                data-line={first + index}
                class={first + index === frame.line ? 'current' : undefined}
              >
                <code class="source-line">
                  <LuaText code={text} />
                </code>
              </li>
            ))}
          </ol>
          <div role="status">
            <p class="caption">
              {isLast && omitted > 0 && `${thousands(omitted)} more steps are not listed. `}
              {isLast ? 'At the end, after' : 'After'} line {frame.line}
              <span class="sr-only">: {lines[frame.line - first]}</span>
            </p>
            <Notes notes={frame.notes} />
          </div>
          {frame.printed && (
            <div class="output">
              <p class="caption">Printed</p>
              <pre>{frame.printed.replace(/\n$/, '')}</pre>
            </div>
          )}
          <ValueView variables={frame.variables} />
        </>
      )}
    </div>
  );
}

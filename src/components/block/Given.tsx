import type { JSX } from 'preact';
import type { Example } from '../../lib/guide/example.ts';

/** The lines that an example brings with it. */
export function Given({ example: { tasks, add } }: { example: Example }): JSX.Element {
  const given = Object.entries({ 'todo.txt': tasks, 'You add': add?.join('\n') });
  return (
    <>
      {given.map(
        ([title, text]) =>
          text !== undefined && (
            <div class="given" key={title}>
              <p class="caption">{title}</p>
              {/* sleek's line break, which has no glyph. */}
              <pre>{text.replaceAll('\x10', '↵')}</pre>
            </div>
          ),
      )}
    </>
  );
}

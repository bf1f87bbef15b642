import type { JSX } from 'preact';
import type { Example } from '../../lib/guide/example.ts';

interface Props {
  example: Example;
  /** The block runs on the reader's tasks instead. */
  isOwn: boolean;
}

/** The lines that an example brings with it. */
export function Given({ example: { tasks, add }, isOwn }: Props): JSX.Element {
  const given = Object.entries({
    'todo.txt': isOwn ? undefined : tasks,
    'You add': add?.join('\n'),
  });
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

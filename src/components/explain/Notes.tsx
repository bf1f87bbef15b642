import type { JSX } from 'preact';
import type { ValueNote } from '../../lib/engine/explain/annotate.ts';
import { LuaText } from '../common/LuaText.tsx';

/** The values that one line worked out. */
export function Notes({ notes }: { notes: ValueNote[] }): JSX.Element | null {
  return notes.length === 0 ? null : (
    <ul class="notes">
      {notes.map(({ code, value, aside, decided }, index) => (
        <li key={index} class={decided && 'decided'}>
          <code>{code}</code> <span aria-hidden="true">→</span>
          <span class="sr-only">is</span>{' '}
          <code>
            <LuaText code={value} />
          </code>
          {aside && <small> {aside}</small>}
          {decided && <span class="sr-only">, and this decided the result</span>}
        </li>
      ))}
    </ul>
  );
}

import type { JSX } from 'preact';
import type { Outline, Reading } from '../../lib/builder/reading.ts';
import { Words } from './Words.tsx';

function Lines({ lines }: { lines: Outline[] }): JSX.Element | null {
  return lines.length === 0 ? null : (
    <ul>
      {lines.map(({ text, below }, index) => (
        <li key={index}>
          <Words text={text} />
          <Lines lines={below} />
        </li>
      ))}
    </ul>
  );
}

export const ReadingView = ({ reading: { choice, rest } }: { reading: Reading }): JSX.Element => (
  <div class="reading" role="group" aria-label="In plain words">
    <p>
      <strong>
        <Words text={choice.text} />
      </strong>
    </p>
    <Lines lines={choice.below} />
    <p class="faint">
      <Words text={rest.join(' ')} />
    </p>
  </div>
);

import type { JSX } from 'preact';
import { splitLines } from '../../lib/engine/todotxt/task.ts';
import { misreadings, type Sought } from '../../lib/guide/misread.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { Prose } from '../common/Prose.tsx';

interface Props {
  input: PreviewInput;
  line: number;
  sought: Sought[];
}

/** The real cause, where it is how the task is written and not the filter. */
export const Misread = ({ input, line, sought }: Props): JSX.Element => (
  <>
    {misreadings(splitLines(input.todo, line)[line - 1] ?? '', sought).map((cause) => (
      <p key={cause} class="notice misread">
        <Prose text={cause} />
      </p>
    ))}
  </>
);

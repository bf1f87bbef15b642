import { Fragment, type ComponentChildren, type JSX } from 'preact';
import type { Action } from '../../lib/guide/phone/actions.ts';
import { wordsFor, type Words } from '../../lib/guide/phone/step-words.ts';
import { CopyAgain } from './CopyAgain.tsx';
import { Drawing } from './Drawing.tsx';
import type { Job, Place } from './place.ts';
import { SentenceView } from './SentenceView.tsx';

export interface Step extends Words {
  before?: ComponentChildren;
  /** Goes below the first sentence, which says where to go in the app. */
  figure?: ComponentChildren;
  after?: ComponentChildren;
}

export interface WayProps {
  job: Job;
  place: Place;
  setPlace(changes: Partial<Place>): void;
  /** Goes to the steps for pasting. Absent if there is nothing to paste. */
  onPaste?: () => void;
}

/** `copied` is the code that the page has put on the clipboard. */
export function stepFor(action: Action, copied?: 'script' | 'config'): Step {
  const isCode = action.kind === 'script' || action.kind === 'config';
  const code = isCode && (action.kind === 'script' ? action.script : action.code);
  const copy = isCode && code && code.trim() && (
    <CopyAgain code={code} what={action.kind} isAgain={action.kind === copied} />
  );
  return { ...wordsFor(action), before: copy, figure: <Drawing action={action} /> };
}

/** Each step has a box to tick, for a reader who comes back from the app. */
export function StepList({
  steps,
  place: { done },
  setPlace,
}: { steps: Step[] } & Pick<WayProps, 'place' | 'setPlace'>): JSX.Element {
  const toggle = (title: string): void =>
    setPlace({
      done: done.includes(title) ? done.filter((other) => other !== title) : [...done, title],
    });
  return (
    <ol class="phone-list">
      {steps.map(({ title, sentences, before, figure, after }, index) => (
        <li key={title}>
          <h3>
            <label class="tick">
              <span>
                {index + 1}. {title}
              </span>
              <input
                type="checkbox"
                checked={done.includes(title)}
                onChange={() => toggle(title)}
              />
            </label>
          </h3>
          {before}
          {sentences.map((sentence, at) => (
            <Fragment key={at}>
              <p>
                <SentenceView sentence={sentence} />
              </p>
              {at === 0 && figure}
            </Fragment>
          ))}
          {after}
        </li>
      ))}
    </ol>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { hasFilter } from '../../lib/guide/phone/delivery.ts';
// As text, so that it comes with the dialog and not with every page.
import styles from '../../styles/phone-dialog.css?inline';
import { Button } from '../common/Button.tsx';
import { Chip, Chips } from '../common/Choice.tsx';
import { CopyAgain } from './CopyAgain.tsx';
import { FileWay } from './FileWay.tsx';
import { PasteWay, WidgetWay } from './PasteWay.tsx';
import { savePlace, usePlace, type Job, type Way } from './place.ts';

const WAYS: Record<Way, string> = { paste: 'Paste', widget: 'Widget', file: 'Import a file' };

function waysFor(job: Job): Way[] {
  if (hasFilter(job)) return ['paste', 'widget', 'file'];
  return job.config !== undefined && !job.filters ? ['paste', 'file'] : ['file'];
}

export function PhoneDialog({ job, onClose }: { job: Job; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const [place, setPlace] = usePlace();
  const firstScroll = useRef(place.scroll);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    body.current?.focus();
    body.current?.scrollTo(0, firstScroll.current);
  }, []);

  const ways = waysFor(job);
  const way = ways.includes(place.way) ? place.way : ways[0];
  const Steps = { paste: PasteWay, widget: WidgetWay, file: FileWay }[way];
  const go = (next: Way): void => {
    setPlace({ way: next, scroll: 0 });
    body.current?.scrollTo(0, 0);
    body.current?.focus();
  };
  const what = hasFilter(job) ? 'script' : 'config';
  const code = hasFilter(job) ? (job.script ?? job.filter?.LUASCRIPT) : job.config;
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      class="phone-steps not-content"
      ref={dialog}
      aria-labelledby="phone-steps-title"
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <style>{styles}</style>
      <div
        class="phone-body"
        ref={body}
        role="group"
        aria-label="Steps"
        tabIndex={0}
        onScroll={({ currentTarget }) => savePlace({ scroll: currentTarget.scrollTop })}
      >
        <h2 id="phone-steps-title">Put it in Simpletask</h2>
        {way === 'paste' && job.isCopied && code?.trim() && (
          <p class="phone-copied">The {what} is copied.</p>
        )}
        {way === 'paste' && job.isCopied === false && code && (
          <CopyAgain code={code} what={what} isRefused />
        )}
        {ways.length > 1 && (
          <Chips label="Ways to the phone">
            {ways.map((one) => (
              <Chip key={one} isOn={one === way} onClick={() => go(one)}>
                {WAYS[one]}
              </Chip>
            ))}
          </Chips>
        )}
        <Steps
          job={job}
          place={place}
          setPlace={setPlace}
          onPaste={ways.includes('paste') ? () => go('paste') : undefined}
        />
      </div>
      <div class="phone-foot">
        <Button icon="close" onClick={close}>
          Close
        </Button>
      </div>
    </dialog>
  );
}

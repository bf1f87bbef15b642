import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  askForLasting,
  browserAsksReader,
  isLasting,
} from '../../lib/client/storage/lasting-storage.ts';
import { Button } from '../common/Button.tsx';

/** Gives the reason before the browser shows its question. */
export function LastingStorage(): JSX.Element | null {
  const [lasts, setLasts] = useState<boolean>();
  useEffect(() => void (browserAsksReader() && isLasting().then(setLasts)), []);
  return lasts === undefined ? null : (
    <p class="actions" role="status">
      {lasts ? (
        'This browser will keep your work, even when the device is nearly full.'
      ) : (
        <>
          <span>This browser may delete your work when the device is nearly full.</span>
          <Button onClick={() => askForLasting().then(setLasts)}>Ask the browser to keep it</Button>
        </>
      )}
    </p>
  );
}

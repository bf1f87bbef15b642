import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { withLineBreak } from '../../lib/client/page/copy-and-download.ts';
import { Button } from './Button.tsx';

/** Hands code to another app. Absent where the browser cannot. */
export function ShareButton({
  code,
  label = 'Share',
}: {
  code: string;
  label?: string;
}): JSX.Element | null {
  const [canShare, setCanShare] = useState(false);
  useEffect(() => setCanShare('share' in navigator), []);
  // Closing the phone's sheet counts as a failure, and needs no word.
  const share = (): void =>
    void navigator.share({ text: withLineBreak(code) }).catch(() => undefined);
  return canShare ? (
    <Button icon="share" onClick={share}>
      {label}
    </Button>
  ) : null;
}

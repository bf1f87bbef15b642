import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withLineBreak } from '../../lib/client/page/copy-and-download.ts';
import { CopyButton } from '../common/CopyButton.tsx';

interface Props {
  code: string;
  what: 'script' | 'config';
  /** Whether the clipboard has held this code before. */
  isAgain?: boolean;
  isRefused?: boolean;
}

/** A Copy button. If the clipboard refuses, the code is shown for the reader to copy by hand. */
export function CopyAgain({ code, what, isAgain, isRefused = false }: Props): JSX.Element {
  const [isByHand, setByHand] = useState(isRefused);
  return (
    <div class="phone-copy">
      {isByHand && (
        <>
          <p class="notice" role="alert">
            The browser did not let this page copy. Tap the {what} below to select it. Then touch
            and hold the {what}, and tap Copy.
          </p>
          <textarea
            readOnly
            rows={4}
            translate={false}
            aria-label={`The ${what}`}
            value={withLineBreak(code)}
            onFocus={({ currentTarget }) => currentTarget.select()}
            onClick={({ currentTarget }) => currentTarget.select()}
          />
        </>
      )}
      <CopyButton
        text={code}
        label={`Copy the ${what}${isAgain ? ' again' : ''}`}
        isPrimary={!isAgain}
        onCopy={(isCopied) => setByHand(!isCopied)}
      />
    </div>
  );
}

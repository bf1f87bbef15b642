import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { copyText, withLineBreak } from '../../lib/client/page/copy-and-download.ts';
import { Button } from './Button.tsx';

const SHOWN_MS = 2000;

export function CopyButton({
  text,
  label = 'Copy',
  isPrimary,
  isLink,
  onCopy,
}: {
  /** Undefined while it is being made. */
  text: string | (() => string) | undefined;
  label?: string;
  isPrimary?: boolean;
  /** Anything else ends with a line break. */
  isLink?: boolean;
  /** Hears whether the clipboard took the text. */
  onCopy?: (isCopied: boolean) => void;
}): JSX.Element {
  const [result, setResult] = useState<'Copied' | 'Not copied'>();
  useEffect(() => {
    const timer = setTimeout(() => setResult(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [result]);
  const copy = async (): Promise<void> => {
    if (text === undefined) return;
    const whole = typeof text === 'string' ? text : text();
    const isCopied = await copyText(isLink ? whole : withLineBreak(whole));
    setResult(isCopied ? 'Copied' : 'Not copied');
    onCopy?.(isCopied);
  };
  return (
    <Button
      icon={result === 'Copied' ? 'check' : 'copy'}
      isPrimary={isPrimary}
      aria-disabled={text === undefined || undefined}
      onClick={copy}
    >
      <span aria-live={result && 'polite'}>{result ?? label}</span>
    </Button>
  );
}

import type { JSX } from 'preact';
import { CopyButton } from '../common/CopyButton.tsx';
import { openSteps } from './open-steps.ts';
import type { StepsRequest } from './steps-request.ts';

interface Props extends Omit<StepsRequest, 'isFile' | 'isCopied'> {
  label?: string;
  isPrimary?: boolean;
}

/** Copies the script, or else the config, and opens the steps that put it in the app. */
export function CopyToPhone({ label, isPrimary, ...request }: Props): JSX.Element {
  return (
    <CopyButton
      text={request.script ?? request.filter?.LUASCRIPT ?? request.config}
      label={label}
      isPrimary={isPrimary}
      onCopy={(isCopied) => void openSteps({ ...request, isCopied })}
    />
  );
}

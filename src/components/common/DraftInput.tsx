import type { InputHTMLAttributes, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LITERAL_INPUT } from './literal-input.ts';

interface Props extends Pick<
  InputHTMLAttributes,
  'list' | 'placeholder' | 'maxLength' | 'min' | 'max' | 'step'
> {
  label: string;
  value: string;
  type?: 'text' | 'number' | 'date' | 'month';
  /** Hears only values that the field's own constraints allow. */
  onValue(value: string): void;
}

/** Shows what is being typed, even while that is not yet a value. On leaving, it shows the value that counts. */
export function DraftInput({ label, value, type = 'text', onValue, ...rest }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      {...rest}
      {...LITERAL_INPUT}
      type={type}
      aria-label={label}
      required={type !== 'text'}
      value={draft ?? value}
      onInput={({ currentTarget }) => {
        setDraft(currentTarget.value);
        if (currentTarget.validity.valid) onValue(currentTarget.value);
      }}
      onBlur={() => setDraft(undefined)}
    />
  );
}

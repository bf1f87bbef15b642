import type { InputHTMLAttributes, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { LITERAL_INPUT } from './literal-input.ts';

interface Props extends Pick<
  InputHTMLAttributes,
  'list' | 'placeholder' | 'maxLength' | 'min' | 'max' | 'step'
> {
  label: string;
  value: string;
  type?: 'text' | 'number' | 'date' | 'month';
  /** Why a text will not do, beyond the field's own constraints. */
  faultIn?(text: string): string | undefined;
  /** Hears only values without a fault. */
  onValue(value: string): void;
}

/** Shows what is being typed, even while that is not yet a value. On leaving, it shows the value that counts. */
export function DraftInput({
  label,
  value,
  type = 'text',
  faultIn,
  onValue,
  ...rest
}: Props): JSX.Element {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  // It outlasts the draft, so that leaving the field moves nothing under the finger.
  const [fault, setFault] = useState<string>();
  return (
    <>
      <input
        {...rest}
        {...LITERAL_INPUT}
        type={type}
        aria-label={label}
        aria-describedby={fault && id}
        required={type !== 'text'}
        value={draft ?? value}
        onInput={({ currentTarget: { value: typed, validationMessage } }) => {
          const found = validationMessage || faultIn?.(typed);
          setDraft(typed);
          setFault(typed ? found : undefined);
          if (!found) onValue(typed);
        }}
        onBlur={() => setDraft(undefined)}
      />
      {fault && (
        <small id={id} class="field-fault" role="status">
          {fault} It stays at “{value}”.
        </small>
      )}
    </>
  );
}

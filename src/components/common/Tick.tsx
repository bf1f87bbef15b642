import type { ComponentChildren, JSX } from 'preact';

interface Props {
  isOn: boolean;
  onChange(isOn: boolean): void;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Tick({ isOn, onChange, disabled, children }: Props): JSX.Element {
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={isOn}
        disabled={disabled}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

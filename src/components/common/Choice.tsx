import type { ComponentChildren, JSX } from 'preact';

interface ChipProps {
  /** Absent for a chip that only acts. */
  isOn?: boolean;
  onClick(): void;
  children: ComponentChildren;
}

export const Chip = ({ isOn, onClick, children }: ChipProps): JSX.Element => (
  <button type="button" class="option" aria-pressed={isOn} onClick={onClick}>
    {children}
  </button>
);

export const Chips = ({
  label,
  children,
}: {
  label: string;
  children: ComponentChildren;
}): JSX.Element => (
  <div class="options" role="group" aria-label={label}>
    {children}
  </div>
);

interface SelectProps<Value extends string> {
  label: string;
  value: Value;
  /** From each value to its words. */
  options: Record<Value, string>;
  onChange(value: Value): void;
}

export function Select<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SelectProps<Value>): JSX.Element {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => onChange(currentTarget.value as Value)}
    >
      {Object.entries<string>(options).map(([key, words]) => (
        <option key={key} value={key}>
          {words}
        </option>
      ))}
    </select>
  );
}

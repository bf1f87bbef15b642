import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { fieldError, type Field } from '../../lib/guide/recipe.ts';
import { LITERAL_INPUT } from '../common/literal-input.ts';

const SEVERAL = ['lists', 'tags', 'words'];

export function FieldInput({
  field,
  value,
  onChange,
}: {
  field: Field;
  value: string;
  onChange(value: string): void;
}): JSX.Element {
  const id = useId();
  const error = fieldError(field, value);
  const help = error ? (
    <>
      {error} Until then, the code uses <code translate={false}>{field.default}</code>.
    </>
  ) : SEVERAL.includes(field.type) ? (
    'If you type more than one, put spaces between them.'
  ) : undefined;
  const shared = {
    id,
    value,
    'aria-invalid': !!error,
    'aria-describedby': help && `${id}-help`,
    onInput: (event: Event) => onChange((event.currentTarget as HTMLInputElement).value),
  };
  return (
    <div class="field">
      <label for={id}>{field.label}</label>
      {field.type === 'choice' ? (
        <select {...shared}>
          {Object.keys(field.options).map((option) => (
            <option value={option}>{option}</option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          {...LITERAL_INPUT}
          {...(field.type === 'number' && { type: 'number', min: field.min, max: field.max })}
        />
      )}
      {help && (
        <small id={`${id}-help`} class={error && 'invalid'}>
          {help}
        </small>
      )}
    </div>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { RECIPE_VIEWS } from '../../content/recipe-views.ts';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { builderPath } from '../../lib/builder/link.ts';
import {
  carryOver,
  fieldOnLine,
  fillRecipe,
  correctedValue,
  type Field,
  validValues,
  type RecipeTemplate,
} from '../../lib/guide/recipe.ts';
import type { Fix, Place } from '../../lib/preview.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { Block, type Built } from '../block/Block.tsx';
import { useEdit } from '../hooks/use-edit.ts';
import { useOwnTodo } from '../hooks/use-own-todo.ts';
import { useStore } from '../hooks/use-store.ts';
import { FieldInput } from './FieldInput.tsx';

export default function RecipeBlock({
  recipe,
  ...built
}: Built & { recipe: RecipeTemplate }): JSX.Element {
  const values = useStore(() => read(KEYS.fields(recipe.id)), undefined) ?? {};
  const filled = fillRecipe(recipe, values);
  const key = `${built.page}#${built.id}`;
  const editable = useEdit(key, { ...built.example, code: filled });
  const { code, target, filter } = editable.example;
  const own = useOwnTodo();
  const [isStuck, setStuck] = useState(false);

  function setValue(name: string, value: string): void {
    const next = { ...values, [name]: value };
    const carried = editable.isEdited ? carryOver(code, filled, fillRecipe(recipe, next)) : code;
    setStuck(carried === undefined);
    if (editable.isEdited && carried !== undefined)
      write(KEYS.edit(key), { code: carried, target, filter });
    write(KEYS.fields(recipe.id), next);
  }

  // Until the code is edited, a problem in a line that the form fills is a problem with that field.
  const fieldAt = (line: number): Field | undefined =>
    editable.isEdited ? undefined : fieldOnLine(recipe, line);
  const form = {
    nameOf({ line, source }: Place): string | undefined {
      const field = source === target ? fieldAt(line) : undefined;
      return field && `In the field “${field.label}”`;
    },
    fixer({ edits: [edit] = [] }: Fix): (() => void) | undefined {
      const field = edit && fieldAt(code.slice(0, edit.from).split('\n').length);
      const value =
        field &&
        correctedValue(
          field,
          values[field.name] ?? field.default,
          code.slice(edit.from, edit.to),
          edit.insert,
        );
      return field && value ? () => setValue(field.name, value) : undefined;
    },
  };

  const view = RECIPE_VIEWS[recipe.id]?.(validValues(recipe.fields, values));
  const extra = view && (
    <p class="actions padded">
      <a class="button" data-icon="add" href={siteUrl(builderPath(view))}>
        Add more conditions
      </a>
      {editable.isEdited && (
        <small class="faint">
          The builder uses your choices. It does not use your edits to the code.
        </small>
      )}
    </p>
  );
  return (
    <>
      {recipe.fields.length > 0 && (
        <fieldset class="recipe-fields not-content" data-pagefind-ignore>
          <legend>Your choices</legend>
          {recipe.fields.map((field) => (
            <FieldInput
              field={field}
              value={values[field.name] ?? field.default}
              onChange={(value) => setValue(field.name, value)}
            />
          ))}
          {isStuck && editable.isEdited && (
            <p class="notice" role="alert">
              You edited that line of the code, so your choice cannot change it. Tap Reset to use
              your choices again.
            </p>
          )}
        </fieldset>
      )}
      <Block {...{ built, editable, own, extra, form }} name={recipe.title} />
    </>
  );
}

/** A recipe, and how its form fields become Lua. */
import { luaString } from '../engine/lua/literals.ts';
import type { SavedFilter } from '../preview.ts';
import type { Example } from './example.ts';

export const THEMES = {
  due: 'Due dates',
  upcoming: 'The next days',
  names: 'Lists and tags',
  rows: 'The text of a row',
  order: 'Your own order',
  headings: 'Your own headings',
  adding: 'New tasks',
  gtd: 'What to do next (GTD)',
  finished: 'Completed tasks',
  other: 'Other recipes',
} as const;

export type Field = { name: string; label: string; default: string } & (
  | { type: 'text' | 'list' | 'tag' | 'lists' | 'tags' | 'words' }
  | { type: 'number'; min: number; max: number }
  /** From what the reader picks to the Lua that it stands for. */
  | { type: 'choice'; options: Record<string, string> }
);

export type FieldValues = Record<string, string>;

/** What a recipe's page needs. `code` has a `{{name}}` for each field. */
export interface RecipeTemplate extends Example {
  id: string;
  title: string;
  fields: Field[];
  filter: SavedFilter;
}

const SIGNS: Partial<Record<Field['type'], string>> = {
  list: '@',
  lists: '@',
  tag: '+',
  tags: '+',
};

/** Why a value cannot go into the code, if it cannot. */
export function fieldError(field: Field, value: string): string | undefined {
  if (field.type === 'number') {
    const isValid =
      /^-?\d+$/.test(value.trim()) && Number(value) >= field.min && Number(value) <= field.max;
    return isValid ? undefined : `Type a whole number from ${field.min} to ${field.max}.`;
  }
  if (field.type === 'choice')
    return Object.hasOwn(field.options, value) ? undefined : 'Choose one of the options.';
  const isOneName = field.type === 'list' || field.type === 'tag';
  return isOneName && !/^\S+$/.test(withoutSign(field, value.trim()))
    ? 'Type one name, without spaces.'
    : undefined;
}

/** Readers type names as they appear in a task, and the app drops one sign. */
function withoutSign({ type }: Field, name: string): string {
  return name[0] === SIGNS[type] ? name.slice(1) : name;
}

function toLua(field: Field, value: string): string {
  if (field.type === 'number') return String(Number(value));
  if (field.type === 'choice') return field.options[value];
  if (field.type === 'text') return luaString(value);
  if (field.type === 'list' || field.type === 'tag')
    return luaString(withoutSign(field, value.trim()));
  const names = value
    .split(/[\s,]+/)
    .map((name) => withoutSign(field, name))
    .filter(Boolean);
  return names.length > 0 ? `{ ${names.map(luaString).join(', ')} }` : '{}';
}

/** A field that is missing or wrong takes its default. */
export function validValues(fields: Field[], values: FieldValues = {}): FieldValues {
  return Object.fromEntries(
    fields.map((field) => {
      const value = values[field.name];
      return [
        field.name,
        typeof value !== 'string' || fieldError(field, value) ? field.default : value,
      ];
    }),
  );
}

export function fillRecipe({ code, fields }: RecipeTemplate, values?: FieldValues): string {
  const valid = validValues(fields, values);
  return code.replace(/\{\{(\w+)\}\}/g, (placeholder, name: string) => {
    const field = fields.find((candidate) => candidate.name === name);
    return field ? toLua(field, valid[name]) : placeholder;
  });
}

/** Makes in `edited` the line changes that turn `before` into `after`, unless such a line is gone. */
export function carryOver(edited: string, before: string, after: string): string | undefined {
  const lines = edited.split('\n');
  const afterLines = after.split('\n');
  for (const [index, line] of before.split('\n').entries()) {
    if (line === afterLines[index]) continue;
    if (!lines.includes(line)) return undefined;
    lines[lines.indexOf(line)] = afterLines[index];
  }
  return lines.join('\n');
}

/** The saved filter that runs a recipe. A search text is only there for the live result. */
export function recipeFilter({ code, target, filter }: Example): SavedFilter {
  const isScript = target === 'script';
  return { ...filter, query: '', LUASCRIPT: isScript ? code : '', USE_SCRIPT: isScript };
}

/** The field whose value stands on a line, counted from 1, of the filled-in code. */
export function fieldOnLine({ code, fields }: RecipeTemplate, line: number): Field | undefined {
  const text = code.split('\n')[line - 1] ?? '';
  return fields.find(({ name }) => text.includes(`{{${name}}}`));
}

/** The field's value after a fix has changed one quoted name in the code to another. */
export function correctedValue(
  field: Field,
  value: string,
  old: string,
  fresh: string,
): string | undefined {
  const words = value.split(/([\s,]+)/);
  const at = words.findIndex((word) => luaString(withoutSign(field, word)) === old);
  const name = /^"([^"\\]+)"$/.exec(fresh)?.[1];
  if (at < 0 || !name) return undefined;
  words[at] = (SIGNS[field.type] ?? '') + name;
  return words.join('');
}

/** A reader's versions of blocks, exercises and recipes. A key is the page's path, `#` and the block's id. */
import type { Example } from '../guide/example.ts';
import type { FieldValues } from '../guide/recipe.ts';
import { keysUnder, read, write } from './storage.ts';

export type Edit = Pick<Example, 'code' | 'target' | 'filter'>;

export function readEdit(key: string): Edit | undefined {
  const edit = read(`edit:${key}`) as Partial<Edit> | null | undefined;
  return typeof edit?.code === 'string' ? (edit as Edit) : undefined;
}

export const writeEdit = (key: string, edit: Edit | undefined): void => write(`edit:${key}`, edit);
export const editedKeys = (): string[] => keysUnder('edit:');

export const readFields = (recipe: string): FieldValues | undefined =>
  (read(`fields:${recipe}`) as FieldValues | null) ?? undefined;
export const writeFields = (recipe: string, values: FieldValues | undefined): void =>
  write(`fields:${recipe}`, values);

export const isSolved = (exercise: string): boolean => read(`solved:${exercise}`) === true;
export const markSolved = (exercise: string): void => write(`solved:${exercise}`, true);

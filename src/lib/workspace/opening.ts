/** Takes a reader's file into the workspace. A file that cannot be read changes nothing. */
import { LIMITS, thousands } from '../limits.ts';
import { countOf } from '../problem.ts';
import { readSavedFilters } from '../simpletask/saved-filters.ts';
import { KEYS } from '../storage/keys.ts';
import { write } from '../storage/storage.ts';
import { checkFileSize, decodeFile } from '../todotxt/decode.ts';
import { splitLines } from '../todotxt/task.ts';
import { importFilters } from './own-filters.ts';
import type { Report } from './report.ts';
import { FIRST_NAME, openWorkspace, type Workspace } from './workspace.ts';

export const FILE_NAMES = {
  todo: 'todo.txt',
  config: 'config.lua',
  filters: 'saved_filters.txt',
} as const;
export type FileKind = keyof typeof FILE_NAMES;

function guessKind(name: string, text: string): FileKind {
  if (/\.lua(?:\.txt)?$/i.test(name)) return 'config';
  return /filter|\.json$/i.test(name) || /^\s*\{\s*"/.test(text) ? 'filters' : 'todo';
}

async function take(kind: FileKind, text: string, workspace: Workspace): Promise<Report> {
  if (kind === 'filters') {
    const filters = readSavedFilters(text);
    const { renamed } = importFilters(filters);
    const kept = renamed.map((name) => ` Your own version is kept as “${name}”.`).join('');
    return { text: `${countOf(filters.length, 'filter')}.${kept}`, filter: filters[0]?.[0] };
  }
  if (kind === 'config') {
    if (text.length > LIMITS.codeCharacters)
      throw new Error(
        `is too large for a config: the limit is ${thousands(LIMITS.codeCharacters)} characters`,
      );
    workspace.set('config', text);
    return {
      text: 'it is now the Lua config.',
      undo: () => workspace.set('config', workspace.edited.config ? workspace.config : undefined),
    };
  }
  const lines = splitLines(text, LIMITS.lines + 2);
  if (lines.length > LIMITS.lines)
    throw new Error(`is too large: the limit is ${thousands(LIMITS.lines)} lines`);
  await workspace.setTodo(text);
  const earlier = workspace.edited.todo ? (workspace.todo ?? null) : null;
  return {
    text: `${countOf(lines.filter((line) => line.trim()).length, 'task')}.`,
    undo: () => void workspace.setTodo(earlier),
  };
}

/** Without `kind`, the file's name and content decide. */
export async function openFile(file: File, workspace: Workspace, kind?: FileKind): Promise<Report> {
  try {
    checkFileSize(file.size);
    const { text, warning, isOnlyMarked } = decodeFile(new Uint8Array(await file.arrayBuffer()));
    const taken = kind ?? guessKind(file.name, text);
    const report = await take(taken, text, workspace);
    return {
      ...report,
      text: `Opened ${file.name}: ${report.text}`,
      warning:
        warning && !(isOnlyMarked && taken === 'filters') ? `The file ${warning}` : undefined,
    };
  } catch (failure) {
    const cause =
      failure instanceof DOMException ? 'could not be read' : (failure as Error).message;
    return { text: `${file.name} ${cause}. Nothing was changed.`, isFailure: true };
  }
}

/** For a page without a workspace of its own, which then runs on those tasks. */
export async function openOwnTodo(file: File): Promise<Report> {
  const report = await openFile(file, openWorkspace(FIRST_NAME), 'todo');
  if (!report.isFailure) write(KEYS.useOwnTodo, true);
  return report;
}

/** Puts a file's text in its place in the workspace. Each throws an error that completes "The file …". */
import { LIMITS, thousands } from '../../engine/limits.ts';
import { countOf } from '../../engine/problem.ts';
import { FRESH_FILTER } from '../../engine/simpletask/filter.ts';
import { readSavedFilters } from '../../engine/simpletask/saved-filters.ts';
import { readBackup, restoreBackup } from '../storage/backup.ts';
import { splitLines } from '../../engine/todotxt/task.ts';
import type { FileKind } from './file-kind.ts';
import { addFilter, importFilters, removeFilter } from './own-filters.ts';
import type { Report } from './report.ts';
import type { Workspace } from './workspace.ts';

type Importer = (text: string, workspace: Workspace, name: string) => Report | Promise<Report>;

function checkCodeSize(text: string, what: string): void {
  if (text.length > LIMITS.codeCharacters)
    throw new Error(
      `is too large for a ${what}: the limit is ${thousands(LIMITS.codeCharacters)} characters`,
    );
}

/** An import gives undefined when the reader was asked, and chose to keep their work. */
function unlessCancelled<Result>(result: Result | undefined): Result {
  if (result === undefined) throw new Error('would replace your work, and you cancelled');
  return result;
}

export const IMPORTERS: Record<FileKind, Importer> = {
  filters(text) {
    const filters = readSavedFilters(text);
    const { renamed, undo } = unlessCancelled(importFilters(filters));
    const kept = renamed.map((name) => ` Your own version is saved as “${name}”.`).join('');
    return {
      text: `${countOf(filters.length, 'filter')}.${kept}`,
      filter: filters[0]?.[0],
      filterCount: filters.length,
      undo,
    };
  },
  script(text, _, name) {
    checkCodeSize(text, 'script');
    const filter = addFilter(name.replace(/(?:\.lua)?(?:\.txt)?$/i, '') || 'Script', {
      ...FRESH_FILTER,
      USE_SCRIPT: true,
      LUASCRIPT: text,
    });
    return {
      text: `it is the script of a new filter, “${filter}”.`,
      filter,
      undo: () => removeFilter(filter),
    };
  },
  async config(text, workspace) {
    checkCodeSize(text, 'config');
    return {
      text: 'it is now the Lua config.',
      undo: unlessCancelled(await workspace.importText('config', text)),
    };
  },
  async todo(text, workspace) {
    const lines = splitLines(text, LIMITS.lines + 2);
    if (lines.length > LIMITS.lines)
      throw new Error(`is too large: the limit is ${thousands(LIMITS.lines)} lines`);
    const count = lines.filter((line) => line.trim()).length;
    return {
      text: `${countOf(count, 'task')}.`,
      undo: unlessCancelled(await workspace.importText('todo', text)),
    };
  },
  async backup(text) {
    const { undo, hasAllVersions } = unlessCancelled(await restoreBackup(readBackup(text)));
    return {
      text: 'your work is restored.',
      warning: hasAllVersions
        ? undefined
        : 'This browser could not save the earlier versions from the backup. Keep the backup file.',
      undo,
    };
  },
};

import type { Fix } from '../../preview.ts';
import { applyFix } from '../../engine/problem.ts';
import { readSettings } from '../../engine/simpletask/filter.ts';
import type { Workspace } from './workspace.ts';

export function fixWorkspace(workspace: Workspace, fix: Fix): void {
  const { filter, config } = workspace;
  const { script } = readSettings(filter);
  const fixed = applyFix({ script, config, filter }, fix);
  // The config first: code that moves there must not leave the script if the reader cancels.
  if (fixed.config !== config && !workspace.set('config', fixed.config, 'a fix')) return;
  if (fix.filter || fixed.script !== script)
    workspace.set('filter', { ...fixed.filter, LUASCRIPT: fixed.script }, 'a fix');
}

import type { Fix } from '../../preview.ts';
import { applyFix } from '../../engine/problem.ts';
import { readSettings } from '../../engine/simpletask/filter.ts';
import type { Workspace } from './workspace.ts';

export function fixWorkspace(workspace: Workspace, fix: Fix): void {
  const { filter, config } = workspace;
  const { script } = readSettings(filter);
  const mended = applyFix({ script, config, filter }, fix);
  if (fix.filter || mended.script !== script)
    workspace.set('filter', { ...mended.filter, LUASCRIPT: mended.script }, 'a fix');
  if (mended.config !== config) workspace.set('config', mended.config ?? '', 'a fix');
}

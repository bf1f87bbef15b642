import type { JSX } from 'preact';
import { isSaving } from '../../lib/client/storage/storage.ts';
import { discardChanges, keepDraft } from '../../lib/client/workspace/drafts.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import type { Draft, Workspace } from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';

interface DraftProps {
  draft: Draft;
  workspace: Workspace;
  showOwn(name?: string): void;
  report(report: Report): void;
}

export function DraftNotice({ draft, workspace, showOwn, report }: DraftProps): JSX.Element {
  async function keep(): Promise<void> {
    const name = keepDraft(workspace);
    if (name === undefined) return;
    showOwn(name);
    report({
      text: `Added as “${name}”.${workspace.config.trim() ? ' The draft’s Lua config was added to your Lua config.' : ''}`,
    });
    // The draft is the only copy of changes to a link's tasks, and of what could not be saved.
    if (isSaving() && !(workspace.whose === 'link' && workspace.edited.todo))
      await discardChanges(draft);
  }
  return (
    <div class="report actions draft-notice">
      <p>
        <strong translate={false}>{workspace.name}</strong> is a draft. Your own filters do not
        change.
      </p>
      <Button onClick={keep}>Add to my filters</Button>
      <Button onClick={() => showOwn()}>Back to my work</Button>
    </div>
  );
}

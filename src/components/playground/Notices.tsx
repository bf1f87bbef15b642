import type { JSX } from 'preact';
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
    showOwn(name);
    report({
      text: `Kept as “${name}”.${workspace.config.trim() ? ' Its config is at the end of yours.' : ''}`,
    });
    // Changes to a link's own tasks have no other home.
    if (!(workspace.whose === 'link' && workspace.edited.todo)) await discardChanges(draft);
  }
  return (
    <div class="report actions">
      <p>
        <strong>{workspace.name}</strong> is a draft, beside your own work.
      </p>
      <Button onClick={keep}>Add to my filters</Button>
      <Button onClick={() => showOwn()}>Back to my work</Button>
    </div>
  );
}

import type { JSX } from 'preact';
import { discardChanges, keepDraft } from '../../lib/workspace/drafts.ts';
import type { Report } from '../../lib/workspace/opening.ts';
import type { Draft, Workspace } from '../../lib/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';

export function Reports({
  reports,
  onDismiss,
}: {
  reports: Report[];
  onDismiss(report: Report): void;
}): JSX.Element {
  return (
    <div class="reports" role="status">
      {reports.map((report) => (
        <div
          class={`report actions ${report.isFailure ? 'error' : report.warning ? 'warning' : ''}`}
        >
          <p>
            {report.isFailure && <strong>Not opened. </strong>}
            {report.text} {report.warning}
          </p>
          {report.undo && (
            <Button
              onClick={() => {
                report.undo?.();
                onDismiss(report);
              }}
            >
              Undo
            </Button>
          )}
          <Button onClick={() => onDismiss(report)}>OK</Button>
        </div>
      ))}
    </div>
  );
}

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
        <strong>{workspace.name}</strong> is open from a link. Your own work is untouched.
      </p>
      <Button onClick={keep}>Add to my filters</Button>
      <Button onClick={() => showOwn()}>Back to my work</Button>
    </div>
  );
}

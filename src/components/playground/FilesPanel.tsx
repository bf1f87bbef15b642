import type { JSX } from 'preact';
import type { FileKind } from '../../lib/client/workspace/file-kind.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import type { Ran } from '../hooks/use-run.ts';
import { OpenFiles } from './OpenFiles.tsx';
import { SavedWork } from './SavedWork.tsx';
import { Share } from './Share.tsx';
import { ToThePhone } from './ToThePhone.tsx';

interface Props {
  workspace: Workspace;
  isDraft: boolean;
  expected?: Ran;
  onFile(file: File, kind: FileKind): Promise<boolean>;
  onForgotten(): void;
}

export function FilesPanel({
  workspace,
  isDraft,
  expected,
  onFile,
  onForgotten,
}: Props): JSX.Element {
  return (
    <>
      <h2>Open your files</h2>
      <p>
        All three files are in the same folder on your phone. The last two are there only after you
        export them from the app. Your files stay on this device.
      </p>
      <OpenFiles onFile={onFile} />
      <h2>Download for the app</h2>
      <ToThePhone {...{ workspace, isDraft, expected }} />
      <h2>Share a link</h2>
      <Share workspace={workspace} />
      <h2>Your data</h2>
      <SavedWork onBackup={(file) => onFile(file, 'backup')} onForgotten={onForgotten} />
    </>
  );
}

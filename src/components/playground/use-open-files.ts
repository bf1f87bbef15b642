import { useEffect, useRef } from 'preact/hooks';
import { takeSharedFiles } from '../../lib/client/offline/shared-files.ts';
import type { FileKind } from '../../lib/client/workspace/file-kind.ts';
import { openFile } from '../../lib/client/workspace/open-file.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';

/** Says whether every file was taken. */
type OpenFiles = (
  files: File[],
  options?: { kind?: FileKind; alwaysAsk?: boolean },
) => Promise<boolean>;

/** Also opens what another app has shared to the site. */
export function useOpenFiles(
  workspace: Workspace,
  onOpened: (reports: Report[]) => void,
): OpenFiles {
  // A question about a file may be answered long after it was asked.
  const current = useRef({ workspace, onOpened });
  current.current = { workspace, onOpened };
  const { current: open } = useRef<OpenFiles>(async (files, options) => {
    const opened: Report[] = [];
    for (const file of files)
      opened.push(await openFile(file, () => current.current.workspace, options));
    if (opened.length > 0) current.current.onOpened(opened);
    return opened.every(({ isFailure, offers }) => !isFailure && !offers);
  });
  useEffect(() => {
    takeSharedFiles().then(
      (files) => open(files, { alwaysAsk: true }),
      () => undefined,
    );
  }, [open]);
  return open;
}

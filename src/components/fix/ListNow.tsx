import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ownConfig } from '../../lib/client/fix/pasted-draft.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import { FileButton } from '../common/FileButton.tsx';
import { Reports } from '../common/Reports.tsx';
import { openOwnTodo } from '../common/open-own-todo.ts';
import type { LiveRun } from '../hooks/use-run.ts';
import { AddTask, mayHaveOnAdd } from '../playground/AddTask.tsx';
import { WHOSE } from '../playground/ResultPanel.tsx';
import { Result } from '../result/Result.tsx';

/** What the phone would show with the code as it is. */
export function ListNow({ workspace, run }: { workspace: Workspace; run: LiveRun }): JSX.Element {
  const [reports, setReports] = useState<Report[]>([]);
  const { whose, config } = workspace;
  const result = useMemo(() => run.latest && <Result ran={run.latest} />, [run.latest]);

  async function openTodo(file: File): Promise<void> {
    setReports([await openOwnTodo(file)]);
  }
  return (
    <section class="card list-now" id="list-now" tabIndex={-1} aria-labelledby="list-now-title">
      <div class="actions spread padded">
        <div>
          <h2 id="list-now-title">Task list now</h2>
          <p class="faint">
            {WHOSE[whose]}
            {config.trim() && config === ownConfig() && ', with your Lua config'}
          </p>
        </div>
        {whose === 'sample' && <FileButton onFile={openTodo}>Open my todo.txt</FileButton>}
      </div>
      <Reports reports={reports} onChange={setReports} />
      {mayHaveOnAdd(config) && <AddTask workspace={workspace} />}
      {result}
    </section>
  );
}

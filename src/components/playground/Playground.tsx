import type { JSX } from 'preact';
import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import type { Place, SavedFilter } from '../../lib/preview.ts';
import { isOnlyConfig } from '../../lib/client/workspace/drafts.ts';
import { fixWorkspace } from '../../lib/client/workspace/apply-fix.ts';
import { ownFilters } from '../../lib/client/workspace/own-filters.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import { inputOf, openWorkspace, type Workspace } from '../../lib/client/workspace/workspace.ts';
import type { CodeBoxHandle } from '../common/CodeBox.tsx';
import { Reports } from '../common/Reports.tsx';
import { SavingNotice } from '../common/SavingNotice.tsx';
import { useRun } from '../hooks/use-run.ts';
import { useStable } from '../hooks/use-stable.ts';
import { RunStatus } from '../result/RunStatus.tsx';
import { AppPanel } from './AppPanel.tsx';
import { CheckUp } from './CheckUp.tsx';
import { Editors } from './Editors.tsx';
import { FilesPanel } from './FilesPanel.tsx';
import { FilterName } from './FilterName.tsx';
import { FilterPanel } from './FilterPanel.tsx';
import { FilterPicker } from './FilterPicker.tsx';
import { DraftNotice } from './Notices.tsx';
import { Panel } from './Panel.tsx';
import { ResultPanel } from './ResultPanel.tsx';
import { Tabs, type Tab } from './Tabs.tsx';
import { useCheckUp } from './use-check-up.ts';
import { useFileDrop } from './use-file-drop.ts';
import { useOpenFiles } from './use-open-files.ts';
import { useWorkspace, type OpenWorkspace } from './use-workspace.ts';

interface Props extends OpenWorkspace {
  workspace: Workspace;
  reports: Report[];
  setReports(reports: Report[]): void;
}

function Workbench({ workspace, draft, showOwn, reports, setReports }: Props): JSX.Element {
  const { name, filter, set } = workspace;
  const [tab, setTab] = useState<Tab>('script');
  useEffect(() => {
    if (draft) setTab(isOnlyConfig(draft) ? 'config' : 'script');
  }, [draft]);
  const boxes = {
    script: useRef<CodeBoxHandle>(null),
    config: useRef<CodeBoxHandle>(null),
    todo: useRef<CodeBoxHandle>(null),
  };

  const input = useStable(inputOf(workspace));
  const run = useRun(input, undefined, `${draft?.id ?? name} ${workspace.whose}`);
  const [isCheckingUp, setCheckingUp] = useState(false);
  const checkUp = useCheckUp(draft ? undefined : input, ownFilters(), isCheckingUp);
  const report = (single: Report): void => setReports([single]);
  const changeFilter = (changes: SavedFilter): void =>
    void set('filter', { ...filter, ...changes });

  function onReports(next: Report[]): void {
    const imported = next.find((one) => one.filter !== undefined && !reports.includes(one));
    if (imported) {
      showOwn(imported.filter);
      setCheckingUp((imported.filterCount ?? 1) > 1);
    }
    setReports(next);
  }
  const openFiles = useOpenFiles(workspace, onReports);
  const isDragging = useFileDrop((files) => void openFiles(files));

  function show(place: Place): void {
    setTab(place.source);
    requestAnimationFrame(() => boxes[place.source].current?.focus(place));
  }

  const problemCount =
    run.latest?.outcome.problems.filter(({ severity }) => severity !== 'note').length ?? 0;

  return (
    <>
      <Reports reports={reports} onChange={onReports} />
      <FilterPicker
        {...{ name, draft, showOwn, isCheckingUp }}
        checked={checkUp.filters}
        onCheckUp={() => setCheckingUp(!isCheckingUp)}
      />
      {draft && <DraftNotice {...{ draft, workspace, showOwn, report }} />}
      {isCheckingUp && !draft && (
        <CheckUp
          checkUp={checkUp}
          onFix={(filterName, fix) => fixWorkspace(openWorkspace(filterName ?? name), fix)}
          onOpen={(filterName) => {
            showOwn(filterName);
            setCheckingUp(false);
            setTab('script');
          }}
        />
      )}
      <SavingNotice />
      <div
        class="workbench"
        data-tab={tab}
        data-dragging={isDragging || undefined}
        data-runs={run.runs}
        data-slow={run.progress !== undefined || undefined}
        aria-busy={!run.isCurrent && !run.failure}
      >
        <div class="top">
          <Tabs current={tab} problemCount={problemCount} onPick={setTab} />
          <RunStatus run={run} isAttended={() => run.runs > 1} />
        </div>
        <Editors {...{ workspace, draft, run, tab, boxes, setTab, changeFilter, report }} />
        <Panel id="filter" current={tab}>
          {tab === 'filter' && (
            <>
              {!draft && <FilterName {...{ workspace, showOwn, report }} />}
              <FilterPanel filter={filter} names={run.names} onChange={changeFilter} />
              <AppPanel workspace={workspace} />
            </>
          )}
        </Panel>
        <Panel id="files" current={tab}>
          {tab === 'files' && (
            <FilesPanel
              {...{ workspace, isDraft: !!draft }}
              expected={run.isCurrent ? run.latest : undefined}
              onFile={(file, kind) => openFiles([file], { kind })}
              onForgotten={() => {
                showOwn();
                report({ text: 'Your data was deleted from this browser.' });
              }}
            />
          )}
        </Panel>
        <Panel id="result" current={tab}>
          <ResultPanel workspace={workspace} run={run} onShow={show} />
        </Panel>
      </div>
    </>
  );
}

export default function Playground(): JSX.Element {
  const [reports, setReports] = useState<Report[]>([]);
  const onBadLink = useCallback((text: string) => setReports([{ text, isFailure: true }]), []);
  const { workspace, ...open } = useWorkspace(onBadLink);
  return (
    <div class="playground not-content">
      {workspace && <Workbench {...open} {...{ workspace, reports, setReports }} />}
    </div>
  );
}

import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Place, SavedFilter } from '../../lib/preview.ts';
import { readSettings } from '../../lib/simpletask/filter.ts';
import { openFile, type FileKind } from '../../lib/workspace/opening.ts';
import type { Report } from '../../lib/workspace/report.ts';
import { FIRST_NAME, inputOf, type Workspace } from '../../lib/workspace/workspace.ts';
import type { CodeBoxHandle } from '../common/CodeBox.tsx';
import { Reports } from '../common/Reports.tsx';
import { SavingNotice } from '../common/SavingNotice.tsx';
import { Tick } from '../common/Tick.tsx';
import { useRun } from '../hooks/use-run.ts';
import { RunStatus } from '../result/RunStatus.tsx';
import { AppPanel } from './AppPanel.tsx';
import { BuilderNotice } from './BuilderNotice.tsx';
import { EditorPanel } from './EditorPanel.tsx';
import { FilesPanel } from './FilesPanel.tsx';
import { FilterPanel } from './FilterPanel.tsx';
import { FilterName, FilterPicker } from './FilterPicker.tsx';
import { DraftNotice } from './Notices.tsx';
import { ResultPanel, WHOSE } from './ResultPanel.tsx';
import { Tabs, type Tab } from './Tabs.tsx';
import { useFileDrop } from './use-file-drop.ts';
import { useWorkspace, type OpenWorkspace } from './use-workspace.ts';

interface Props extends OpenWorkspace {
  workspace: Workspace;
  reports: Report[];
  setReports(reports: Report[]): void;
}

function Workbench({ workspace, draft, showOwn, reports, setReports }: Props): JSX.Element {
  const { name, filter, config, todo, edited, set, setTodo } = workspace;
  const { script, useScript } = readSettings(filter);
  const [tab, setTab] = useState<Tab>('script');
  useEffect(() => draft && setTab(script || !config ? 'script' : 'config'), [draft]);
  const boxes = {
    script: useRef<CodeBoxHandle>(null),
    config: useRef<CodeBoxHandle>(null),
    todo: useRef<CodeBoxHandle>(null),
  };

  const unstableInput = inputOf(workspace);
  const input = useMemo(
    () => unstableInput,
    [todo, JSON.stringify({ ...unstableInput, todo: '' })],
  );
  const run = useRun(input);
  const report = (single: Report): void => setReports([single]);
  const changeFilter = (changes: SavedFilter): void => set('filter', { ...filter, ...changes });

  async function openFiles(files: File[], kind?: FileKind): Promise<boolean> {
    const opened: Report[] = [];
    for (const file of files) opened.push(await openFile(file, workspace, kind));
    const imported = opened.find((one) => one.filter !== undefined);
    if (imported) showOwn(imported.filter);
    setReports(opened);
    return opened.every(({ isFailure }) => !isFailure);
  }
  const isDragging = useFileDrop(openFiles);

  function show(place: Place): void {
    setTab(place.source);
    requestAnimationFrame(() => boxes[place.source].current?.focus(place));
  }
  const resetting = (part: 'filter' | 'config') => (): (() => void) => {
    set(part, undefined);
    return () => set(part, workspace[part]);
  };
  const resetTodo = (): (() => void) => {
    void setTodo(null);
    return () => void setTodo(todo ?? null);
  };

  const editor = (source: keyof typeof boxes) => ({
    source,
    run,
    handle: boxes[source],
    isVisible: tab === source,
  });
  const panel = (id: Tab, content: ComponentChildren): JSX.Element => (
    <div
      class={id === tab ? 'panel current' : 'panel'}
      id={`panel-${id}`}
      role="tabpanel"
      aria-labelledby={`tab-${id}`}
      tabIndex={-1}
    >
      {content}
    </div>
  );
  const problemCount =
    run.latest?.outcome.problems.filter(({ severity }) => severity !== 'note').length ?? 0;

  return (
    <>
      {draft ? (
        <DraftNotice {...{ draft, workspace, showOwn, report }} />
      ) : (
        <FilterPicker workspace={workspace} showOwn={showOwn} />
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
        {panel(
          'script',
          <>
            <EditorPanel
              key={draft?.id ?? name}
              {...editor('script')}
              text={script}
              isEdited={edited.filter}
              onChange={(LUASCRIPT) => changeFilter({ LUASCRIPT })}
              onReset={draft || name === FIRST_NAME ? resetting('filter') : undefined}
            >
              <Tick isOn={useScript} onChange={(USE_SCRIPT) => changeFilter({ USE_SCRIPT })}>
                Use script
              </Tick>
            </EditorPanel>
            <BuilderNotice script={script} />
          </>,
        )}
        {panel(
          'config',
          <EditorPanel
            key={draft?.id}
            {...editor('config')}
            text={config}
            isEdited={edited.config}
            onChange={(text) => set('config', text)}
            onReset={resetting('config')}
          >
            <span>The Lua config, shared by every filter</span>
          </EditorPanel>,
        )}
        {panel(
          'todo',
          todo !== undefined && (
            <EditorPanel
              key={draft?.id}
              {...editor('todo')}
              text={todo}
              isEdited={edited.todo}
              onChange={setTodo}
              onReset={resetTodo}
            >
              <span>{WHOSE[workspace.whose]}</span>
            </EditorPanel>
          ),
        )}
        {panel(
          'filter',
          tab === 'filter' && (
            <>
              {!draft && <FilterName {...{ workspace, showOwn, report }} />}
              <FilterPanel filter={filter} names={run.names} onChange={changeFilter} />
              <AppPanel workspace={workspace} />
            </>
          ),
        )}
        {panel(
          'files',
          tab === 'files' && (
            <FilesPanel
              {...{ workspace, input, isDraft: !!draft }}
              onFile={(file, kind) => openFiles([file], kind)}
              onForgotten={() => {
                showOwn();
                report({ text: 'Your data is gone from this browser.' });
              }}
            />
          ),
        )}
        {panel('result', <ResultPanel workspace={workspace} run={run} onShow={show} />)}
      </div>
      <Reports reports={reports} onChange={setReports} />
    </>
  );
}

export default function Playground(): JSX.Element {
  const [reports, setReports] = useState<Report[]>([]);
  const { workspace, ...open } = useWorkspace((text) => setReports([{ text, isFailure: true }]));
  return (
    <div class="playground not-content">
      {workspace && <Workbench {...open} {...{ workspace, reports, setReports }} />}
    </div>
  );
}

import type { JSX, RefObject } from 'preact';
import type { Source } from '../../lib/engine/problem.ts';
import { readSettings, type SavedFilter } from '../../lib/engine/simpletask/filter.ts';
import { fixWorkspace } from '../../lib/client/workspace/apply-fix.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import {
  FIRST_FILTER,
  type Draft,
  type Editable,
  type Workspace,
} from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';
import type { CodeBoxHandle } from '../common/CodeBox.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { Tick } from '../common/Tick.tsx';
import type { LiveRun } from '../hooks/use-run.ts';
import { CopyToPhone } from '../phone/CopyToPhone.tsx';
import { Peek } from '../result/Peek.tsx';
import { BuilderNotice } from './BuilderNotice.tsx';
import { EditorPanel } from './EditorPanel.tsx';
import { Panel } from './Panel.tsx';
import { WHOSE } from './ResultPanel.tsx';
import type { Tab } from './Tabs.tsx';

interface Props {
  workspace: Workspace;
  draft?: Draft;
  run: LiveRun;
  tab: Tab;
  boxes: Record<Source, RefObject<CodeBoxHandle | null>>;
  setTab(tab: Tab): void;
  changeFilter(changes: SavedFilter): void;
  report(report: Report): void;
}

/** The panels of the script, the config and the tasks. */
export function Editors({
  workspace,
  draft,
  run,
  tab,
  boxes,
  setTab,
  changeFilter,
  report,
}: Props): JSX.Element {
  const { name, filter, config, todo, edited, set, setTodo } = workspace;
  const { script, useScript } = readSettings(filter);
  const expected = run.isCurrent ? run.latest : undefined;

  function backToSample(): void {
    void workspace
      .importText('todo', null)
      .then(
        (undo) =>
          undo &&
          report({ text: 'You now see the sample tasks. Your own tasks are in History.', undo }),
      );
  }

  const peek = (source: Source): JSX.Element => (
    <Peek
      source={source}
      run={run}
      listId="panel-result"
      rows={2}
      onList={() => setTab('result')}
      fixer={(fix) => () => run.isCurrent && fixWorkspace(workspace, fix)}
    />
  );
  const editor = (source: keyof typeof boxes, part: Editable) => ({
    peek: tab === source && peek(source),
    isEdited: edited[part],
    keyName: workspace.keyNames[part],
    onReset:
      part !== 'filter' || workspace.canResetFilter ? () => workspace.reset(part) : undefined,
    source,
    run,
    handle: boxes[source],
    isVisible: tab === source,
  });
  return (
    <>
      <Panel id="script" current={tab}>
        <EditorPanel
          key={draft?.id ?? name}
          {...editor('script', 'filter')}
          text={script}
          isStarter={!draft && script === FIRST_FILTER.LUASCRIPT}
          copy={
            <CopyToPhone
              {...{ script, config, name, expected }}
              filter={{ ...filter, USE_SCRIPT: useScript }}
            />
          }
          onChange={(LUASCRIPT) => changeFilter({ LUASCRIPT })}
        >
          <Tick isOn={useScript} onChange={(USE_SCRIPT) => changeFilter({ USE_SCRIPT })}>
            Use script
          </Tick>
        </EditorPanel>
        <BuilderNotice script={script} />
      </Panel>
      <Panel id="config" current={tab}>
        <EditorPanel
          key={draft?.id}
          {...editor('config', 'config')}
          text={config}
          copy={<CopyToPhone {...{ config, expected }} />}
          onChange={(text) => set('config', text)}
        >
          <span>The Lua config. All filters use it.</span>
        </EditorPanel>
      </Panel>
      <Panel id="todo" current={tab}>
        {todo !== undefined && (
          <EditorPanel
            key={draft?.id}
            {...editor('todo', 'todo')}
            text={todo}
            copy={<CopyButton text={todo} />}
            onChange={(text) => void setTodo(text)}
          >
            <span>{WHOSE[workspace.whose]}</span>
            {workspace.whose === 'own' && <Button onClick={backToSample}>Use the sample</Button>}
          </EditorPanel>
        )}
      </Panel>
    </>
  );
}

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FileKind } from '../../lib/client/workspace/file-kind.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { LITERAL_INPUT } from '../common/literal-input.ts';

const FILE_NAMES = { todo: 'todo.txt', config: 'config.lua', filters: 'saved_filters.txt' };
type AppFile = keyof typeof FILE_NAMES;

/** Says whether the file was taken. */
type OnFile = (file: File, kind: FileKind) => Promise<boolean>;

function FileRow({ kind, onFile }: { kind: AppFile; onFile: OnFile }): JSX.Element {
  const name = FILE_NAMES[kind];

  const [pasted, setPasted] = useState<string>();

  const usePasted = async (): Promise<unknown> =>
    (await onFile(new File([pasted ?? ''], name), kind)) && setPasted(undefined);

  return (
    <li class="stack">
      <p class="actions">
        <code>{name}</code>
        <FileButton label={`Open ${name}`} onFile={(file) => onFile(file, kind)}>
          Open
        </FileButton>
        <Button
          aria-label={`Paste ${name}`}
          aria-expanded={pasted !== undefined}
          onClick={() => setPasted(pasted === undefined ? '' : undefined)}
        >
          Paste
        </Button>
      </p>
      {pasted !== undefined && (
        <>
          <textarea
            aria-label={`The text of ${name}`}
            rows={5}
            {...LITERAL_INPUT}
            value={pasted}
            onInput={({ currentTarget }) => setPasted(currentTarget.value)}
          />
          <p class="actions">
            <Button isPrimary disabled={!pasted} onClick={usePasted}>
              Use this text
            </Button>
          </p>
        </>
      )}
    </li>
  );
}

export function OpenFiles({ onFile }: { onFile: OnFile }): JSX.Element {
  return (
    <ul class="file-rows">
      {(Object.keys(FILE_NAMES) as AppFile[]).map((kind) => (
        <FileRow kind={kind} onFile={onFile} />
      ))}
    </ul>
  );
}

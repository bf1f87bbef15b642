/** Ways back to another view: the one in a script's top comment, or an earlier one. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { build } from '../../lib/builder/build.ts';
import { reopen } from '../../lib/builder/comment.ts';
import type { View } from '../../lib/builder/view.ts';
import { Button } from '../common/Button.tsx';
import { LITERAL_INPUT } from '../common/literal-input.ts';
import { EDITED, type Editing } from './use-editing.ts';

const NOT_BUILT =
  'The builder cannot open this script. It needs the comment that it writes at the top of each script. You can open any script in the playground.';

export function Reopen({ onOpen }: { onOpen: Editing['open'] }): JSX.Element {
  const [script, setScript] = useState('');
  const found = reopen(script);
  const view = found?.view;
  const remark = script.trim() && (found ? (found.fault ?? (found.isEdited && EDITED)) : NOT_BUILT);
  return (
    <>
      <textarea
        aria-label="Paste the script"
        placeholder="Paste the script"
        rows={4}
        {...LITERAL_INPUT}
        value={script}
        onInput={({ currentTarget }) => setScript(currentTarget.value)}
      />
      <div role="status">{remark && <p class="notice">{remark}</p>}</div>
      {view && (
        <p class="actions">
          <Button onClick={() => onOpen(view, 'The pasted script')}>Open it</Button>
        </p>
      )}
    </>
  );
}

export const EarlierViews = ({
  views,
  onOpen,
}: {
  views: View[];
  onOpen: Editing['open'];
}): JSX.Element => (
  <ul class="file-rows">
    {views.map((view) => (
      <li key={JSON.stringify(view)} class="actions">
        <span>
          {view.query ? <code>{view.query}</code> : 'No conditions'}
          <br />
          <small>{build(view).built?.reading.rest.join(' ')}</small>
        </span>
        <Button
          aria-label={`Open ${view.query}`}
          onClick={() => onOpen(view, 'The earlier filter')}
        >
          Open
        </Button>
      </li>
    ))}
  </ul>
);

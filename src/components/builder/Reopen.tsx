/** Ways back to another view: an earlier one, or the one in a script's top comment. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { build } from '../../lib/builder/build.ts';
import { reopen } from '../../lib/builder/comment.ts';
import { Button } from '../common/Button.tsx';
import { LITERAL_INPUT } from '../common/literal-input.ts';
import type { StoredView } from './use-view.ts';

const NOT_BUILT =
  'This script does not start with the builder’s comment, so there is no view in it. The playground opens any script.';
export const EDITED =
  'This script was edited after the builder made it. The builder can open only the view that it was made from, without those edits. Your script stays as it is.';

export function Reopen({ earlier, replace }: Pick<StoredView, 'earlier' | 'replace'>): JSX.Element {
  const [script, setScript] = useState('');
  const [isListing, setListing] = useState(false);
  const found = reopen(script);
  const view = found?.view;
  const remark = script.trim() && (found ? (found.fault ?? (found.isEdited && EDITED)) : NOT_BUILT);
  return (
    <>
      <details>
        <summary>Open a script that was built here</summary>
        <div class="stack">
          <textarea
            aria-label="Paste the script"
            placeholder="Paste the script"
            rows={4}
            {...LITERAL_INPUT}
            value={script}
            onInput={({ currentTarget }) => setScript(currentTarget.value)}
          />
          <div role="status">{remark && <p class="notice">{remark}</p>}</div>
          <p class="actions">
            <Button disabled={!view} onClick={() => view && replace(view)}>
              Open its view
            </Button>
          </p>
        </div>
      </details>
      {earlier.length > 0 && (
        <details onToggle={({ currentTarget }) => setListing(currentTarget.open)}>
          <summary>Your earlier views: {earlier.length}</summary>
          <ul class="file-rows">
            {earlier.map((other) => (
              <li key={JSON.stringify(other)} class="actions">
                <span>
                  <code>{other.query || 'No conditions'}</code>
                  <br />
                  <small>{isListing && build(other).built?.reading.rest.join(' ')}</small>
                </span>
                <Button aria-label={`Open ${other.query}`} onClick={() => replace(other)}>
                  Open
                </Button>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { reopen } from '../../lib/builder/comment.ts';
import { builderPath } from '../../lib/builder/link.ts';

/** For a script that the builder made. The builder never writes over one that was edited. */
export function BuilderNotice({ script }: { script: string }): JSX.Element | null {
  const { view, ...found } = reopen(script) ?? {};
  if (!view) return null;
  return (
    <p class="actions padded built-notice">
      <a class="button" data-icon="open" href={siteUrl(builderPath(view))}>
        Open in the builder
      </a>
      {'isEdited' in found && found.isEdited && (
        <span class="faint">
          The builder made this script, and then someone edited it. The builder opens the filter
          without those edits. This script does not change.
        </span>
      )}
    </p>
  );
}

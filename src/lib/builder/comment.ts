/** The comment at the top of a built script, which holds its view. docs/formats.md has the format. */
import { checksum, readBuilderComment } from '../engine/builder-comment.ts';
import { isView, NEWEST_VERSION, versionOf, type View } from './view.ts';

const WIDTH = 39;
const OPENING =
  '-- From the Simpletask Lua Guide builder.\n-- Keep these lines to open it there again.';

export type Reopened =
  { view: View; isEdited: boolean; fault?: undefined } | { view?: undefined; fault: string };

/** JSON whose only white space is single spaces, so that a line may break at any of them. */
function viewText(view: View): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(view, null, 1)
    .replace(/\n *(?=[\]}])|(?<=[[{])\n */g, '')
    .replace(/\n */g, ' ')
    .replace(/[^\S ]|[\x7f-\x9f\u202a-\u202e\u2066-\u2069]|(?<= ) /g, escaped);
}

export function writeComment(view: View, body: string): string {
  const json = viewText(view);
  const lines = json.match(new RegExp(`\\S(?:.{0,${WIDTH - 2}}\\S)?(?= |$)|\\S+`, 'gu')) ?? [];
  return [
    OPENING,
    `-- view ${versionOf(view)} ${checksum(json + body)}`,
    ...lines.map((line) => `-- ${line}`),
  ].join('\n');
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Undefined for a script that the builder did not make. */
export function reopen(script: string): Reopened | undefined {
  const comment = readBuilderComment(script);
  if (!comment) return undefined;
  if (comment.version > NEWEST_VERSION)
    return {
      fault:
        'This script was made by a newer version of the guide. Reload the page, and try again.',
    };
  const view = parsed(comment.json);
  if (!isView(view))
    return {
      fault: 'The comment at the top of this script was changed. The builder cannot read it now.',
    };
  return { view, isEdited: comment.isEdited };
}

export function isAsBuilt(script: string): boolean {
  const reopened = reopen(script);
  return !!reopened?.view && !reopened.isEdited;
}
